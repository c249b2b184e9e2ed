UNWIND $rows AS id
MATCH (state:CascadeState {storyKey: id})
RETURN state.seedsToTotal AS seeds
