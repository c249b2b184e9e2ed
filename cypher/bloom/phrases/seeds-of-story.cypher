// Seeds of story $storyId
// The story, its top 100 cascades, and the seed of each.
WITH toString($storyId) AS storyId
MATCH (cascade:Cascade {storyId: storyId})
WITH cascade ORDER BY cascade.rank LIMIT 100
MATCH toStory = (cascade)-[:IN_STORY]->()
MATCH toSeed = (cascade)-[:SEEDED_BY]->()
RETURN toStory, toSeed LIMIT 100
