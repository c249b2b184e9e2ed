// Cascade $rank of story $storyId
// The first 2,000 members of one cascade. The top cascade is number 1.
WITH toString($storyId) AS storyId
MATCH (cascade:Cascade {storyId: storyId, rank: $rank})-[:IN_STORY]->()<-[:IN_STORY]-(voter:Activation)
WHERE cascade.seedId IN voter.phiSeeds
WITH voter, cascade ORDER BY voter.order LIMIT 2000
MATCH path = (voter)<-[:INFLUENCED*0..1]-(parent) WHERE cascade.seedId IN parent.phiSeeds
WITH parent AS shown, collect(head(relationships(path))) AS edges
RETURN shown, edges
ORDER BY shown.order LIMIT 5000
