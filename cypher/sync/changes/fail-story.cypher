MATCH (state:CascadeState {storyKey: $id})
WHERE state.owner = $owner
SET state.error = $error
