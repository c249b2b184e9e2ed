UNWIND $rows AS id
MATCH (state:CascadeState {storyKey: id})
SET state.status = 'changed', state.fingerprint = null
WITH id, state
CALL (id) {
  MATCH (cascade:Cascade {storyId: id})
  RETURN collect(cascade.seedId) AS seeds
}
SET state.seedsToTotal = coalesce(state.seedsToTotal, []) + seeds
WITH id
CALL (id) {
  MATCH (old:Cascade {storyId: id})
  DETACH DELETE old
}
CALL (id) {
  MATCH (old:Activation {storyId: id})
  CALL (old) {
    MATCH (old)<-[edge]-()
    DELETE edge
  }
  CALL (old) {
    MATCH (old)-[edge:IN_STORY]->()
    DELETE edge
  }
  REMOVE old:Activation
  SET old:RetiredResult
}
