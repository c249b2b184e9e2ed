// What each seed contributes to one voter, the strongest first.
// $storyId: the story
// $userId: the voter
// $limit: how many seeds (default 1000)
WITH toString($storyId) AS storyId, toString($userId) AS userId
MATCH (voter:Activation {storyId: storyId, userId: userId})
UNWIND range(0, voter.cascadeCount - 1) AS slot
WITH voter.phiSeeds[slot] AS seedId, voter.phiValues[slot] AS phi, voter.log10Phi AS log10Total,
  coalesce(voter.log10PhiValues[slot], log10(voter.phiValues[slot])) AS log10Phi
RETURN seedId, coalesce(phi, CASE WHEN log10Phi > -307.65 AND log10Phi < 308.25 THEN 10.0 ^ log10Phi END) AS phi,
  log10Phi, CASE WHEN log10Phi - log10Total > -307.65 THEN 10.0 ^ (log10Phi - log10Total) END AS share
ORDER BY log10Phi DESC, seedId LIMIT $limit
