// The voters in one tier of a story, in the order of their votes.
// $storyId: the story
// $tier: the tier, where 0 is the seeds (default 1)
// $limit: how many voters (default 100)
WITH toString($storyId) AS storyId
MATCH (voter:Activation {storyId: storyId, tier: $tier})
RETURN voter.userId AS userId, voter.order AS order, voter.at AS at, voter.outDegree AS outDegree, voter.phi AS phi,
  voter.log10Phi AS log10Phi
ORDER BY order LIMIT $limit
