// The cascades in which phi climbs highest, as it does in a close community, over all stories.
// $limit: how many (default 10)
MATCH (cascade:Cascade)
WITH cascade ORDER BY cascade.log10MaxPhi DESC, cascade.storyId, cascade.rank LIMIT $limit
RETURN cascade.storyId AS storyId, cascade.rank AS rank, cascade.seedId AS seedId, cascade.maxPhi AS maxPhi,
  cascade.log10MaxPhi AS log10MaxPhi, cascade.size AS size, cascade.community AS community
ORDER BY log10MaxPhi DESC, storyId, rank
