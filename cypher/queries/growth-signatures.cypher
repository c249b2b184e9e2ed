// How a story's top cascades grew: their shares of branching, chaining and community, overall and early on.
// $storyId: the story
// $limit: how many cascades (default 10)
WITH toString($storyId) AS storyId
MATCH (cascade:Cascade {storyId: storyId})
RETURN cascade.rank AS rank, cascade.seedId AS seedId, cascade.size AS size, cascade.branching AS branching,
  cascade.chaining AS chaining, cascade.community AS community, cascade.earlyBranching AS earlyBranching,
  cascade.earlyChaining AS earlyChaining, cascade.earlyCommunity AS earlyCommunity
ORDER BY rank LIMIT $limit
