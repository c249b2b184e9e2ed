// Guarded like stage-activations.
UNWIND $rows AS row
MATCH (state:CascadeState {storyKey: row.id})
SET state.cascadeLock = true
REMOVE state.cascadeLock
WITH state, row
WHERE state.owner = $owner AND coalesce(state.stagedCascades, 0) = row.offset
SET state.staged = true, state.stagedCascades = row.offset + size(row.items)
WITH row.id AS id, row.items AS items
UNWIND items AS item
WITH id, item, item[0] AS cells
CREATE (:PendingCascade {
  storyId: id, edit: CASE WHEN item[1] > 0 THEN item[1] END, seed: item[2],
  // begin generated: cascades as map from cells
  seedId: cells[0], rank: cells[1], size: cells[2], spread: cells[3], widestTier: cells[4], diameter: cells[5],
  maxPhi: toFloat(cells[6]), log10MaxPhi: toFloat(cells[7]), totalPaths: toFloat(cells[8]),
  totalPathLength: toFloat(cells[9]), log10TotalPaths: toFloat(cells[10]), log10TotalPathLength: toFloat(cells[11]),
  avgPathLength: toFloat(cells[12]), branching: toFloat(cells[13]), chaining: toFloat(cells[14]),
  community: toFloat(cells[15]), earlyBranching: toFloat(cells[16]), earlyChaining: toFloat(cells[17]),
  earlyCommunity: toFloat(cells[18]), shape: cells[19], influence: toFloat(cells[20]), lifetime: toFloat(cells[21]),
  treeSize: cells[22], maxBreadth: cells[23], structuralVirality: toFloat(cells[24]),
  timeToDepth: [value IN cells[25] | toFloat(value)]
  // end generated
})
