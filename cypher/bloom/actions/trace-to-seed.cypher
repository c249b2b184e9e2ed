// Trace back to the seed
// The chain from a seed to each selected voter, through each voter's strongest friend.
MATCH (selected:Activation)-[:IN_STORY]->(story) WHERE elementId(selected) IN $nodes
WITH story, selected.order AS target LIMIT 20
CALL (story, target) {
  MATCH (story)<-[:IN_STORY]-(child:Activation)<-[:INFLUENCED]-(parent)
  WHERE child.order <= target
  WITH parent, child ORDER BY child.order DESC, round(parent.log10Phi * 1e10) DESC, parent.order
  RETURN collect([parent.order, child.order]) AS edges
}
WITH story,
  reduce(chain = [target], edge IN edges | CASE WHEN edge[1] = chain[0] THEN [edge[0]] + chain ELSE chain END) AS chain
MATCH (story)<-[:IN_STORY]-(voter:Activation) WHERE voter.order IN chain
WITH voter, last([earlier IN chain WHERE earlier < voter.order]) AS previous
ORDER BY voter.order LIMIT 2000
MATCH path = (voter)<-[:INFLUENCED*0..1]-(parent) WHERE parent.order IN [voter.order, previous]
WITH parent AS shown, collect(head(relationships(path))) AS edges
RETURN shown, edges
ORDER BY shown.order LIMIT 5000
