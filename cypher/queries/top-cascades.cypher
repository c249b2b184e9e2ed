// A story's top cascades, by the largest phi that each gives a member.
// $storyId: the story
// $limit: how many (default 10)
WITH toString($storyId) AS storyId
MATCH (cascade:Cascade {storyId: storyId})
RETURN cascade.rank AS rank, cascade.seedId AS seedId, cascade.size AS size, cascade.spread AS spread,
  cascade.diameter AS diameter, cascade.maxPhi AS maxPhi, cascade.log10MaxPhi AS log10MaxPhi,
  cascade.avgPathLength AS avgPathLength
ORDER BY rank LIMIT $limit
