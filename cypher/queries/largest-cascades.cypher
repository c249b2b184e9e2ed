// The cascades with the most members, over all stories.
// $limit: how many (default 10)
// A story holds the largest size of its cascades, so only the leading stories need to be opened.
MATCH (story:Story) WHERE story.cascades > 0 AND story.vectorsOmitted = false
WITH story ORDER BY story.largestCascade DESC, toString(story.id) LIMIT $limit
MATCH (story)<-[:IN_STORY]-(cascade:Cascade)
RETURN cascade.storyId AS storyId, cascade.rank AS rank, cascade.seedId AS seedId, cascade.size AS size,
  cascade.spread AS spread, cascade.diameter AS diameter, cascade.lifetime AS lifetime
ORDER BY size DESC, storyId, rank LIMIT $limit
