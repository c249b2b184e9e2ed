// Ends the claim on stories whose inputs proved the same, unless they were marked again in the meantime.
UNWIND $rows AS id
MATCH (state:CascadeState {storyKey: id})
SET state.cascadeLock = true
REMOVE state.cascadeLock
WITH state
WHERE state.owner = $owner AND state.status = 'checking'
SET state.status = 'current'
REMOVE state.owner, state.error
