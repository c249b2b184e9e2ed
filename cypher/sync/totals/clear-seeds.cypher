MATCH (:CascadeLease {owner: $owner})
UNWIND $rows AS id
CALL (id) {
  MATCH (state:CascadeState {storyKey: id})
  REMOVE state.seedsToTotal
}
