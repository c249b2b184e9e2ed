// Cascade $rank of story $storyId
// The members of one cascade. The top cascade is number 1.
WITH toString($storyId) AS storyId
MATCH (cascade:Cascade {storyId: storyId, rank: $rank})-[:IN_STORY]->()<-[:IN_STORY]-(voter:Activation)
WHERE cascade.seedId IN voter.phiSeeds
MATCH path = (voter)<-[:INFLUENCED*0..1]-(parent) WHERE cascade.seedId IN parent.phiSeeds
RETURN voter, path
ORDER BY voter.order LIMIT 10000
