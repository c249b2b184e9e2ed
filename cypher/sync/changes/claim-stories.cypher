// Notes what is about to be read, so that whatever lands later shows as a change. Naming the owner shuts out
// any earlier worker, whose staging and publishing check it under the same lock.
MATCH (:CascadeLease {owner: $owner})
UNWIND $rows AS id
CALL (id) {
  MATCH (story:Story {id: id})
  RETURN story
}
SET story.cascadeLock = true
REMOVE story.cascadeLock
WITH id, story
CALL (id, story) {
  MERGE (state:CascadeState {storyKey: toString(id)})
  MERGE (state)-[:STATE_OF]->(story)
  RETURN state
}
SET state.owner = $owner
SET state.fingerprint = CASE
  WHEN $force OR story.stale = true OR story.computedAt IS NULL THEN null
  WHEN story.vectorsOmitted AND state.options <> $options THEN null
  WHEN state.results <> COUNT { (story)<-[:IN_STORY]-() } THEN null
  ELSE state.fingerprint END
SET state.status = 'checking', state.options = $options, state.votes = COUNT { (story)<-[:VOTED]-() }
REMOVE story.stale
RETURN id, state.fingerprint AS fingerprint, coalesce(state.results, 0) AS results, state.staged AS staged
