// The voters at whom a story's cascades collide, those in the most cascades first.
// $storyId: the story
// $limit: how many voters (default 10)
WITH toString($storyId) AS storyId
MATCH (voter:Activation {storyId: storyId})
WITH voter WHERE voter.cascadeCount > 1
RETURN voter.userId AS userId, voter.order AS order, voter.cascadeCount AS cascadeCount,
  voter.dominantSeed AS dominantSeed, voter.phi AS phi, voter.log10Phi AS log10Phi
ORDER BY cascadeCount DESC, order LIMIT $limit
