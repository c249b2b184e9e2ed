// Guarded like stage-activations.
UNWIND $rows AS row
MATCH (state:CascadeState {storyKey: row.id})
SET state.cascadeLock = true
REMOVE state.cascadeLock
WITH state, row
WHERE state.owner = $owner AND coalesce(state.stagedCascades, 0) = row.offset
SET state.staged = true, state.stagedCascades = row.offset + size(row.items)
WITH row.id AS storyId, row.items AS items
UNWIND items AS item
CREATE (:PendingCascade {
  storyId: storyId, seed: item.seed,
  // begin generated: cascades as map from item
  seedId: item.seedId, rank: item.rank, size: item.size, spread: item.spread, widestTier: item.widestTier,
  diameter: item.diameter, maxPhi: toFloat(item.maxPhi), log10MaxPhi: toFloat(item.log10MaxPhi),
  totalPaths: toFloat(item.totalPaths), totalPathLength: toFloat(item.totalPathLength),
  log10TotalPaths: toFloat(item.log10TotalPaths), log10TotalPathLength: toFloat(item.log10TotalPathLength),
  avgPathLength: toFloat(item.avgPathLength), branching: toFloat(item.branching), chaining: toFloat(item.chaining),
  community: toFloat(item.community), earlyBranching: toFloat(item.earlyBranching),
  earlyChaining: toFloat(item.earlyChaining), earlyCommunity: toFloat(item.earlyCommunity), shape: item.shape,
  influence: toFloat(item.influence), lifetime: toFloat(item.lifetime), treeSize: item.treeSize,
  maxBreadth: item.maxBreadth, structuralVirality: toFloat(item.structuralVirality),
  timeToDepth: [value IN item.timeToDepth | toFloat(value)]
  // end generated
})
