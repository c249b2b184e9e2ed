// Pending nodes are invisible to users' queries, so a story may take many transactions. The count of those staged
// makes a second sending do nothing. ItemWriter lays out the items.
UNWIND $rows AS row
MATCH (state:CascadeState {storyKey: row.id})
SET state.cascadeLock = true
REMOVE state.cascadeLock
WITH state, row
WHERE state.owner = $owner AND coalesce(state.stagedActivations, 0) = row.offset
SET state.staged = true, state.stagedActivations = row.offset + size(row.items)
WITH row.id AS id, row.items AS items
UNWIND items AS item
WITH id, item, item[0] AS cells
CREATE (:PendingActivation {
  storyId: id, edit: CASE WHEN item[1] > 0 THEN item[1] END, parents: item[2], userKey: item[6],
  phiSeeds: split(item[3], coalesce(item[7], ',')),
  phiValues: [value IN split(item[4], ',') | toFloat(value)],
  lengthValues: [value IN split(item[5], ',') | toFloat(value)],
  log10PhiValues: [value IN split(item[8], ',') | toFloat(value)],
  log10LengthValues: [value IN split(item[9], ',') | toFloat(value)],
  // begin generated: activations as map from cells
  userId: cells[0], order: cells[1], at: datetime(cells[2]), isSeed: cells[3], tier: cells[4], depth: cells[5],
  inDegree: cells[6], outDegree: cells[7], cascadeCount: cells[8], phi: toFloat(cells[9]), log10Phi: toFloat(cells[10]),
  dominantSeed: cells[11], delay: toFloat(cells[12])
  // end generated
})
