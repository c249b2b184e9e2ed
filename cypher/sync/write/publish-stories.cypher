// Swaps old results for pending ones in one transaction, if this worker still holds the lease and the story, and all
// was staged. Old activations are only relabelled: deleting their long lists here would exhaust its memory.
UNWIND $rows AS row
MATCH (state:CascadeState {storyKey: row.storyId})-[:STATE_OF]->(story:Story)
SET story.cascadeLock = true, state.cascadeLock = true
REMOVE story.cascadeLock, state.cascadeLock
WITH state, story, row
WHERE state.owner = $owner AND EXISTS { MATCH (lease:CascadeLease) WHERE lease.owner = $owner }
  AND coalesce(state.stagedActivations, 0) = row.activations AND coalesce(state.stagedCascades, 0) = row.listedCascades
CALL (story) {
  MATCH (story)<-[:IN_STORY]-(old:Cascade)
  WITH old, old.seedId AS seedId
  DETACH DELETE old
  RETURN collect(seedId) AS oldSeeds
}
CALL (story) {
  MATCH (story)<-[:IN_STORY]-(:Activation)<-[edge:ACTIVATED_AS|INFLUENCED]-()
  DELETE edge
}
CALL (story) {
  MATCH (story)<-[edge:IN_STORY]-(old:Activation)
  DELETE edge
  REMOVE old:Activation
  SET old:RetiredResult
}
CALL (story, row) {
  MATCH (activation:PendingActivation {storyId: row.storyId})
  CREATE (activation)-[:IN_STORY]->(story)
  REMOVE activation:PendingActivation
  SET activation:Activation
  WITH activation ORDER BY activation.order
  RETURN collect(activation) AS activations
}
CALL (activations) {
  UNWIND activations AS activation
  WITH activation, coalesce(activation.userKey, activation.userId) AS userKey
  MATCH (user:User {id: userKey})
  CREATE (user)-[:ACTIVATED_AS]->(activation)
}
CALL (activations) {
  UNWIND activations AS child
  UNWIND coalesce(child.parents, []) AS index
  WITH activations[index] AS parent, child
  CREATE (parent)-[:INFLUENCED]->(child)
}
CALL (activations) {
  UNWIND activations AS activation
  WITH activation
  WHERE activation.parents IS NOT NULL
  REMOVE activation.parents
}
CALL (activations) {
  UNWIND activations AS activation
  WITH activation
  WHERE activation.userKey IS NOT NULL
  REMOVE activation.userKey
}
CALL (story, row, activations) {
  MATCH (cascade:PendingCascade {storyId: row.storyId})
  WITH story, cascade, activations[cascade.seed] AS seed
  CREATE (story)<-[:IN_STORY]-(cascade)-[:SEEDED_BY]->(seed)
  REMOVE cascade:PendingCascade, cascade.seed
  SET cascade:Cascade
  RETURN collect(cascade.seedId) AS newSeeds
}
SET story += $cleared
SET story.computedAt = datetime(),
  // begin generated: stories as story from row
  story.votes = row.votes, story.fanVotes = row.fanVotes, story.activeEdges = row.activeEdges,
  story.cascades = row.cascades, story.tiers = row.tiers, story.largestCascade = row.largestCascade,
  story.spread = row.spread, story.collisions = row.collisions, story.diameter = row.diameter,
  story.totalPaths = toFloat(row.totalPaths), story.totalPathLength = toFloat(row.totalPathLength),
  story.log10TotalPaths = toFloat(row.log10TotalPaths), story.log10TotalPathLength = toFloat(row.log10TotalPathLength),
  story.avgPathLength = toFloat(row.avgPathLength), story.alpha = toFloat(row.alpha),
  story.branching = toFloat(row.branching), story.chaining = toFloat(row.chaining),
  story.community = toFloat(row.community), story.earlyBranching = toFloat(row.earlyBranching),
  story.earlyChaining = toFloat(row.earlyChaining), story.earlyCommunity = toFloat(row.earlyCommunity),
  story.lifetime = toFloat(row.lifetime), story.maxBreadth = row.maxBreadth,
  story.structuralVirality = toFloat(row.structuralVirality),
  story.timeToDepth = [value IN row.timeToDepth | toFloat(value)], story.vectorsOmitted = row.vectorsOmitted
  // end generated
SET state.status = CASE state.status WHEN 'checking' THEN 'current' ELSE state.status END,
  state.fingerprint = row.fingerprint, state.publishedBy = $owner,
  state.results = row.activations + row.listedCascades, state.components = row.components,
  state.seedsToTotal = coalesce(state.seedsToTotal, []) + oldSeeds + newSeeds
REMOVE state.owner, state.error, state.staged, state.stagedActivations, state.stagedCascades
