// The cascades in which one voter activated the most fans, over all stories.
// $limit: how many (default 10)
// A story holds the largest spread of its cascades, so only the leading stories need to be opened.
MATCH (story:Story) WHERE story.cascades > 0 AND story.vectorsOmitted = false
WITH story ORDER BY story.spread DESC, toString(story.id) LIMIT $limit
MATCH (story)<-[:IN_STORY]-(cascade:Cascade)
RETURN cascade.storyId AS storyId, cascade.rank AS rank, cascade.seedId AS seedId, cascade.spread AS spread,
  cascade.widestTier AS widestTier, cascade.size AS size, cascade.branching AS branching
ORDER BY spread DESC, storyId, rank LIMIT $limit
