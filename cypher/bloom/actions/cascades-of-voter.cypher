// Show the voter's cascades
// Each cascade that a selected voter is in, with its seed.
MATCH (selected:Activation)-[:IN_STORY]->(story) WHERE elementId(selected) IN $nodes
WITH story, selected.phiSeeds AS seeds LIMIT 20
MATCH (story)<-[:IN_STORY]-(cascade:Cascade) WHERE cascade.seedId IN seeds
WITH DISTINCT cascade
MATCH path = (cascade)-[:SEEDED_BY]->()
RETURN path
ORDER BY cascade.rank LIMIT 1000
