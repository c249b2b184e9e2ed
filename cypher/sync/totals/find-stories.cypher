MATCH (state:CascadeState)
WHERE state.seedsToTotal IS NOT NULL
RETURN state.storyKey AS id, size(state.seedsToTotal) AS seeds
