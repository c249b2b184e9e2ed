// The points of a cascade's plot: what its seed contributes to each member, vote by vote.
// $storyId: the story
// $rank: the cascade's rank in it (default 1)
// $limit: how many points (default 10000)
WITH toString($storyId) AS storyId
MATCH (cascade:Cascade {storyId: storyId, rank: $rank})-[:IN_STORY]->()<-[:IN_STORY]-(voter:Activation)
WITH voter, cascade.seedId AS seedId, voter.phiSeeds AS seeds WHERE seedId IN seeds
WITH voter, head([slot IN range(0, size(seeds) - 1) WHERE seeds[slot] = seedId]) AS slot
WITH voter, voter.phiValues[slot] AS phi,
  coalesce(voter.log10PhiValues[slot], log10(voter.phiValues[slot])) AS log10Phi
RETURN voter.order AS order, voter.at AS at, voter.userId AS userId,
  coalesce(phi, CASE WHEN log10Phi > -307.65 AND log10Phi < 308.25 THEN 10.0 ^ log10Phi END) AS phi, log10Phi
ORDER BY order LIMIT $limit
