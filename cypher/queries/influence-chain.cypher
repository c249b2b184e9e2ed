// The chain of influence from a seed to one voter, through each voter's strongest friend.
// $storyId: the story
// $userId: the voter
// $limit: how many voters, from the seed on (default 10000)
// Needs the INFLUENCED relationships, which --influence none leaves out.
// One pass back over the edges finds the chain. Matching paths would never end with --influence all.
WITH toString($storyId) AS storyId, toString($userId) AS userId
MATCH (voter:Activation {storyId: storyId, userId: userId})-[:IN_STORY]->(story)
CALL (story, voter) {
  MATCH (story)<-[:IN_STORY]-(child:Activation)<-[:INFLUENCED]-(parent)
  WHERE child.order <= voter.order
  WITH parent, child ORDER BY child.order DESC, round(parent.log10Phi * 1e10) DESC, parent.order
  RETURN collect([parent, child]) AS edges
}
WITH reduce(chain = [voter], edge IN edges | CASE WHEN edge[1] = chain[0] THEN [edge[0]] + chain ELSE chain END)
  AS chain
UNWIND range(0, size(chain) - 1) AS step
WITH step, chain[step] AS member, chain[0] AS seed WHERE seed.isSeed
RETURN step, member.userId AS userId, member.order AS order, member.at AS at, member.tier AS tier, member.phi AS phi,
  member.log10Phi AS log10Phi
ORDER BY step LIMIT $limit
