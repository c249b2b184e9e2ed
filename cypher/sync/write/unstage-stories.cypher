// Retires what an interrupted run left pending.
UNWIND $rows AS id
MATCH (state:CascadeState {storyKey: id})
SET state.cascadeLock = true
REMOVE state.cascadeLock
WITH id, state
WHERE state.owner = coalesce($owner, state.owner)
REMOVE state.staged, state.stagedActivations, state.stagedCascades
WITH id
CALL (id) {
  MATCH (leftover:PendingActivation {storyId: id})
  REMOVE leftover:PendingActivation
  SET leftover:RetiredResult
}
CALL (id) {
  MATCH (leftover:PendingCascade {storyId: id})
  DELETE leftover
}
