// How did $userId hear of $storyId
// The chain from a seed to the voter, through each voter's strongest friend.
WITH toString($storyId) AS storyId, toString($userId) AS userId
MATCH (target:Activation {storyId: storyId, userId: userId})-[:IN_STORY]->(story)
CALL (story, target) {
  MATCH (story)<-[:IN_STORY]-(child:Activation)<-[:INFLUENCED]-(parent)
  WHERE child.order <= target.order
  WITH parent, child ORDER BY child.order DESC, round(parent.log10Phi * 1e10) DESC, parent.order
  RETURN collect([parent.order, child.order]) AS edges
}
WITH story,
  reduce(chain = [target.order], edge IN edges | CASE WHEN edge[1] = chain[0] THEN [edge[0]] + chain ELSE chain END)
  AS chain
MATCH (story)<-[:IN_STORY]-(voter:Activation) WHERE voter.order IN chain
WITH voter, last([earlier IN chain WHERE earlier < voter.order]) AS previous
ORDER BY voter.order LIMIT 2000
MATCH path = (voter)<-[:INFLUENCED*0..1]-(parent) WHERE parent.order IN [voter.order, previous]
WITH parent AS shown, collect(head(relationships(path))) AS edges
RETURN shown, edges
ORDER BY shown.order LIMIT 5000
