// Cascade $rank of story $storyId
// The members of one cascade. The top cascade is number 1.
WITH toString($storyId) AS storyId
MATCH (cascade:Cascade {storyId: storyId, rank: $rank})-[:IN_STORY]->()<-[:IN_STORY]-(voter:Activation)
WHERE cascade.seedId IN voter.phiSeeds
OPTIONAL MATCH path = (voter)<-[:INFLUENCED]-(parent) WHERE cascade.seedId IN parent.phiSeeds
RETURN voter, path
ORDER BY voter.order LIMIT 5000
