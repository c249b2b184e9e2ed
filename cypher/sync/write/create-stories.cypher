// Writes whole stories that have no result nodes yet. It ends the claim, so a second sending does nothing.
// ItemWriter lays out the items.
UNWIND $rows AS row
MATCH (state:CascadeState {storyKey: row.id})-[:STATE_OF]->(story:Story)
SET story.cascadeLock = true, state.cascadeLock = true
REMOVE story.cascadeLock, state.cascadeLock
WITH state, story, row
WHERE state.owner = $owner AND EXISTS { MATCH (lease:CascadeLease) WHERE lease.owner = $owner }
WITH state, story, row.id AS id, row.activations AS members, row.cascades AS cascades, row.cells AS totals,
  row.state AS outcome
CALL (story, id, members) {
  UNWIND members AS item
  WITH story, id, item, item[0] AS cells
  CREATE (activation:Activation {
    storyId: id, phiSeeds: split(item[3], coalesce(item[7], ',')),
    phiValues: [value IN split(item[4], ',') | toFloat(value)],
    lengthValues: [value IN split(item[5], ',') | toFloat(value)],
    log10PhiValues: [value IN split(item[8], ',') | toFloat(value)],
    log10LengthValues: [value IN split(item[9], ',') | toFloat(value)],
    // begin generated: activations as map from cells
    userId: cells[0], order: cells[1], at: datetime(cells[2]), isSeed: cells[3], tier: cells[4], depth: cells[5],
    inDegree: cells[6], outDegree: cells[7], cascadeCount: cells[8], phi: toFloat(cells[9]),
    log10Phi: toFloat(cells[10]), dominantSeed: cells[11], delay: toFloat(cells[12])
    // end generated
  })-[:IN_STORY]->(story)
  WITH activation ORDER BY activation.order
  RETURN collect(activation) AS activations
}
CALL (members, activations) {
  UNWIND range(0, size(members) - 1) AS index
  WITH activations[index] AS activation, coalesce(members[index][6], members[index][0][0]) AS userKey
  MATCH (user:User {id: userKey})
  CREATE (user)-[:ACTIVATED_AS]->(activation)
}
CALL (members, activations) {
  UNWIND range(0, size(members) - 1) AS index
  UNWIND coalesce(members[index][2], []) AS earlier
  WITH activations[earlier] AS parent, activations[index] AS child
  CREATE (parent)-[:INFLUENCED]->(child)
}
CALL (story, id, cascades, activations) {
  UNWIND cascades AS item
  WITH story, id, item[0] AS cells, activations[item[2]] AS seed
  CREATE (story)<-[:IN_STORY]-(cascade:Cascade {
    storyId: id,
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
  })-[:SEEDED_BY]->(seed)
  RETURN collect(cascade.seedId) AS seeds
}
SET story += CASE WHEN outcome.keepsFindings THEN {} ELSE $storyFindings END
SET story.computedAt = datetime(),
  // begin generated: stories as story from totals
  story.votes = totals[0], story.fanVotes = totals[1], story.activeEdges = totals[2], story.cascades = totals[3],
  story.tiers = totals[4], story.largestCascade = totals[5], story.spread = totals[6], story.collisions = totals[7],
  story.diameter = totals[8], story.totalPaths = toFloat(totals[9]), story.totalPathLength = toFloat(totals[10]),
  story.log10TotalPaths = toFloat(totals[11]), story.log10TotalPathLength = toFloat(totals[12]),
  story.avgPathLength = toFloat(totals[13]), story.alpha = toFloat(totals[14]), story.branching = toFloat(totals[15]),
  story.chaining = toFloat(totals[16]), story.community = toFloat(totals[17]),
  story.earlyBranching = toFloat(totals[18]), story.earlyChaining = toFloat(totals[19]),
  story.earlyCommunity = toFloat(totals[20]), story.lifetime = toFloat(totals[21]), story.maxBreadth = totals[22],
  story.structuralVirality = toFloat(totals[23]), story.timeToDepth = [value IN totals[24] | toFloat(value)],
  story.vectorsOmitted = totals[25]
  // end generated
SET state.status = CASE state.status WHEN 'checking' THEN 'current' ELSE state.status END,
  state.fingerprint = outcome.fingerprint, state.publishedBy = $owner, state.results = outcome.results,
  state.components = outcome.components, state.seedsToTotal = coalesce(state.seedsToTotal, []) + seeds
REMOVE state.owner, state.error, state.forced
RETURN id
