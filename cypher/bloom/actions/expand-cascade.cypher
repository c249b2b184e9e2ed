// Expand the cascade
// The members of each selected cascade, or of the cascade that gives a selected voter the most.
MATCH (selected)-[:IN_STORY]->(story:Story) WHERE elementId(selected) IN $nodes
WITH DISTINCT story, coalesce(selected.seedId, selected.dominantSeed) AS seedId LIMIT 20
MATCH (story)<-[:IN_STORY]-(voter:Activation) WHERE seedId IN voter.phiSeeds
OPTIONAL MATCH path = (voter)<-[:INFLUENCED]-(parent) WHERE seedId IN parent.phiSeeds
RETURN voter, path
ORDER BY voter.order LIMIT 5000
