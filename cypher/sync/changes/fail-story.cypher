MATCH (state:CascadeState {storyKey: $id})
SET state.cascadeLock = true
REMOVE state.cascadeLock
WITH state
WHERE state.owner = $owner
SET state.error = $error
