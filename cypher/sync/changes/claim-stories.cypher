// Notes what is about to be read, so that whatever lands later shows as a change. Naming the owner shuts out
// any earlier worker, whose writes check it under the same lock. A call for a rewrite is kept until it is met.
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
SET state.forced = CASE
  WHEN $force OR story.stale = true OR (story.vectorsOmitted AND state.options <> $options) THEN true
  ELSE state.forced END
SET state.status = 'checking', state.options = $options, state.votes = COUNT { (story)<-[:VOTED]-() }
REMOVE story.stale
WITH id, story, state, toString(id) AS storyId
CALL (story, storyId) {
  MATCH (story)<-[:IN_STORY]-(result)
  WHERE result.storyId = storyId
    AND (EXISTS { (result)<-[:ACTIVATED_AS]-(:User) } OR EXISTS { (result)-[:SEEDED_BY]->(:Activation) })
  RETURN count(result) AS linked
}
RETURN id, state.fingerprint AS fingerprint, state.forced AS forced, state.results AS results, linked,
  state.components AS components, CASE WHEN story.computedAt IS NOT NULL THEN story.votes END AS voters,
  state.staged AS staged
