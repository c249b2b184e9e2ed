// Applies all that was staged for a story in one transaction, if this worker still holds the lease and the story.
// A pending node with no edit goes live itself. Edit 1 copies it onto the live node, and edit 2 blanks that first.
// Lookups name the user before the story, because the embedded engine seeks by the first key alone.
UNWIND $rows AS row
MATCH (state:CascadeState {storyKey: row.id})-[:STATE_OF]->(story:Story)
SET story.cascadeLock = true, state.cascadeLock = true
REMOVE story.cascadeLock, state.cascadeLock
WITH state, story, row
WHERE state.owner = $owner AND EXISTS { MATCH (lease:CascadeLease) WHERE lease.owner = $owner }
  AND coalesce(state.stagedActivations, 0) = row.activations AND coalesce(state.stagedCascades, 0) = row.cascades
WITH state, story, row, row.id AS id, row.cells AS totals, row.state AS outcome
CALL (id) {
  MATCH (pending:PendingActivation {storyId: id})
  WITH id, pending, pending.userId AS userId, pending.edit AS edit
  WHERE edit IS NOT NULL
  CALL (id, userId) {
    MATCH (activation:Activation {userId: userId, storyId: id})
    RETURN activation
  }
  RETURN collect(pending) AS edits, collect(activation) AS edited
}
WITH state, story, row, id, totals, outcome, edits, edited
WHERE size(edited) = row.edited
CALL (id, row) {
  UNWIND row.lostCascades AS seedId
  MATCH (old:Cascade {seedId: seedId, storyId: id})
  DETACH DELETE old
}
// Lost activations are only relabelled: deleting their long lists here would exhaust the transaction's memory.
CALL (id, row) {
  UNWIND row.lostActivations AS userId
  MATCH (old:Activation {userId: userId, storyId: id})
  CALL (old) {
    MATCH (old)-[edge]-()
    DELETE edge
  }
  REMOVE old:Activation
  SET old:RetiredResult
}
CALL (row, edits, edited) {
  UNWIND range(0, size(edits) - 1) AS index
  WITH row, edits[index] AS pending, edited[index] AS activation
  WITH row, pending, activation, pending.edit AS edit, pending.parents AS parents
  SET activation += CASE edit WHEN 2 THEN row.blankActivation ELSE {} END
  SET activation += properties(pending)
  DELETE pending
  WITH activation, parents
  WHERE parents IS NOT NULL
  MATCH (activation)<-[edge:ACTIVATED_AS|INFLUENCED]-(source)
  WHERE source:User OR source:Activation
  DELETE edge
}
CALL (story, id) {
  MATCH (activation:PendingActivation {storyId: id})
  CREATE (activation)-[:IN_STORY]->(story)
  REMOVE activation:PendingActivation
  SET activation:Activation
  RETURN collect(activation) AS added
}
// Parents and seeds are places in this list.
CALL (edited, added) {
  UNWIND edited + added AS activation
  WITH activation ORDER BY activation.order
  RETURN collect(activation) AS activations
}
CALL (activations) {
  UNWIND activations AS activation
  WITH activation, coalesce(activation.userKey, activation.userId) AS userKey,
    activation.edit IS NULL OR activation.parents IS NOT NULL AS unlinked
  WHERE unlinked
  CALL (activation, userKey) {
    MATCH (user:User {id: userKey})
    CREATE (user)-[:ACTIVATED_AS]->(activation)
  }
}
CALL (activations) {
  UNWIND activations AS child
  UNWIND coalesce(child.parents, []) AS index
  WITH activations[index] AS parent, child
  CREATE (parent)-[:INFLUENCED]->(child)
}
CALL (activations) {
  UNWIND activations AS activation
  REMOVE activation.edit, activation.parents, activation.userKey
}
CALL (id, outcome) {
  MATCH (cascade:Cascade {storyId: id})
  WITH cascade, cascade.anomalyScore IS NOT NULL AND NOT outcome.keepsFindings AS outdated
  WHERE outdated
  SET cascade += $cascadeFindings
}
CALL (id, row) {
  MATCH (pending:PendingCascade {storyId: id})
  WITH id, pending, pending.seedId AS seedId, pending.edit AS edit, row.blankCascade AS blank,
    pending.size IS NOT NULL OR pending.influence IS NOT NULL AS counts
  WHERE edit IS NOT NULL
  CALL (id, pending, seedId, edit, blank) {
    MATCH (cascade:Cascade {seedId: seedId, storyId: id})
    SET cascade += CASE edit WHEN 2 THEN blank ELSE {} END
    SET cascade += properties(pending)
    REMOVE cascade.edit
  }
  DELETE pending
  RETURN collect(CASE WHEN counts THEN seedId END) AS oldSeeds
}
CALL (story, id, activations) {
  MATCH (cascade:PendingCascade {storyId: id})
  WITH story, cascade, activations[cascade.seed] AS seed
  CREATE (story)<-[:IN_STORY]-(cascade)-[:SEEDED_BY]->(seed)
  REMOVE cascade:PendingCascade, cascade.seed
  SET cascade:Cascade
  RETURN collect(cascade.seedId) AS newSeeds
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
  state.components = outcome.components,
  state.seedsToTotal = coalesce(state.seedsToTotal, []) + row.lostCascades + oldSeeds + newSeeds
REMOVE state.owner, state.error, state.forced, state.staged, state.stagedActivations, state.stagedCascades
RETURN id
