// Cascades seeded by $seedId
// The 100 largest cascades that a user started, each with its story.
WITH toString($seedId) AS seedId
MATCH (cascade:Cascade {seedId: seedId})
WITH cascade ORDER BY cascade.size DESC, cascade.storyId LIMIT 100
MATCH path = ()<-[:IN_STORY]-(cascade)-[:SEEDED_BY]->()<-[:ACTIVATED_AS]-()
RETURN path LIMIT 100
