// Expand the cascade
// The members of each selected cascade, or of the cascade that gives a selected voter the most.
MATCH (selected)-[:IN_STORY]->(story:Story) WHERE elementId(selected) IN $nodes
WITH DISTINCT story, coalesce(selected.seedId, selected.dominantSeed) AS seedId LIMIT 20
MATCH (story)<-[:IN_STORY]-(voter:Activation) WHERE seedId IN voter.phiSeeds
WITH voter, seedId ORDER BY voter.order LIMIT 2000
MATCH path = (voter)<-[:INFLUENCED*0..1]-(parent) WHERE seedId IN parent.phiSeeds
WITH parent AS shown, collect(head(relationships(path))) AS edges
RETURN shown, edges
ORDER BY shown.order LIMIT 5000
