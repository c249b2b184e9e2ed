// The cascades least like a broadcast, by the mean distance between two members of their dominant-parent tree.
// $limit: how many (default 10)
MATCH (cascade:Cascade) WHERE cascade.structuralVirality IS NOT NULL
WITH cascade ORDER BY cascade.structuralVirality DESC, cascade.storyId, cascade.rank LIMIT $limit
RETURN cascade.storyId AS storyId, cascade.rank AS rank, cascade.seedId AS seedId,
  cascade.structuralVirality AS structuralVirality, cascade.treeSize AS treeSize, cascade.maxBreadth AS maxBreadth,
  cascade.lifetime AS lifetime
ORDER BY structuralVirality DESC, storyId, rank
