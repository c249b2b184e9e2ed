// Cascades seeded by $seedId
// The 100 largest cascades that a user started, each with its story.
WITH toString($seedId) AS seedId
MATCH (cascade:Cascade {seedId: seedId})
WITH cascade ORDER BY cascade.size DESC, cascade.storyId LIMIT 100
MATCH toStory = (cascade)-[:IN_STORY]->()
MATCH toUser = (cascade)-[:SEEDED_BY]->()<-[:ACTIVATED_AS]-()
RETURN toStory, toUser LIMIT 100
