MATCH (state:CascadeState)
WHERE state.error IS NOT NULL
RETURN state.storyKey AS id, state.error AS error
ORDER BY id
