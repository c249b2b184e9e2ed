// Pending nodes are invisible to users' queries, so a story may take many transactions. The count of those staged
// makes a second sending do nothing. toFloat keeps 1.0 a float on the embedded engine.
UNWIND $rows AS row
MATCH (state:CascadeState {storyKey: row.id})
SET state.cascadeLock = true
REMOVE state.cascadeLock
WITH state, row
WHERE state.owner = $owner AND coalesce(state.stagedActivations, 0) = row.offset
SET state.staged = true, state.stagedActivations = row.offset + size(row.items)
WITH row.id AS storyId, row.items AS items
UNWIND items AS item
CREATE (:PendingActivation {
  storyId: storyId, parents: item.parents, userKey: item.userKey, phiSeeds: item.phiSeeds,
  phiValues: [value IN item.phiValues | toFloat(value)], lengthValues: [value IN item.lengthValues | toFloat(value)],
  log10PhiValues: [value IN item.log10PhiValues | toFloat(value)],
  log10LengthValues: [value IN item.log10LengthValues | toFloat(value)],
  // begin generated: activations as map from item
  userId: item.userId, order: item.order, at: datetime(item.at), isSeed: item.isSeed, tier: item.tier,
  depth: item.depth, inDegree: item.inDegree, outDegree: item.outDegree, cascadeCount: item.cascadeCount,
  phi: toFloat(item.phi), log10Phi: toFloat(item.log10Phi), dominantSeed: item.dominantSeed, delay: toFloat(item.delay)
  // end generated
})
