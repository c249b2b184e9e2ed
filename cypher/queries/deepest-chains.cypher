// The cascades with the longest chain from seed to voter, over all stories.
// $limit: how many (default 10)
// A story holds the largest diameter of its cascades, so only the leading stories need to be opened.
MATCH (story:Story) WHERE story.cascades > 0 AND story.vectorsOmitted = false
WITH story ORDER BY story.diameter DESC, toString(story.id) LIMIT $limit
MATCH (story)<-[:IN_STORY]-(cascade:Cascade)
RETURN cascade.storyId AS storyId, cascade.rank AS rank, cascade.seedId AS seedId, cascade.diameter AS diameter,
  cascade.avgPathLength AS avgPathLength, cascade.size AS size, cascade.chaining AS chaining
ORDER BY diameter DESC, storyId, rank LIMIT $limit
