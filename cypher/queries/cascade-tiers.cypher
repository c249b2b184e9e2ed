// The tiers that a cascade's members fall into, the widest first.
// $storyId: the story
// $rank: the cascade's rank in it (default 1)
// $limit: how many tiers (default 10)
WITH toString($storyId) AS storyId
MATCH (cascade:Cascade {storyId: storyId, rank: $rank})-[:IN_STORY]->()<-[:IN_STORY]-(voter:Activation)
WHERE cascade.seedId IN voter.phiSeeds
RETURN voter.tier AS tier, count(*) AS voters, min(voter.depth) AS depth, min(voter.phi) AS phi,
  min(voter.log10Phi) AS log10Phi, min(voter.userId) AS example
ORDER BY voters DESC, tier LIMIT $limit
