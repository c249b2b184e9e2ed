// The voters in one cascade, in the order of their votes.
// $storyId: the story
// $rank: the cascade's rank in it (default 1)
// $limit: how many voters (default 100)
WITH toString($storyId) AS storyId
MATCH (cascade:Cascade {storyId: storyId, rank: $rank})-[:IN_STORY]->()<-[:IN_STORY]-(voter:Activation)
WHERE cascade.seedId IN voter.phiSeeds
RETURN voter.userId AS userId, voter.order AS order, voter.at AS at, voter.tier AS tier, voter.depth AS depth,
  voter.inDegree AS inDegree, voter.outDegree AS outDegree, voter.cascadeCount AS cascadeCount
ORDER BY order LIMIT $limit
