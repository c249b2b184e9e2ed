// The cascades that share members with one cascade, those that share the most first.
// $storyId: the story
// $rank: the cascade's rank in it (default 1)
// $limit: how many (default 10)
WITH toString($storyId) AS storyId
MATCH (cascade:Cascade {storyId: storyId, rank: $rank})-[:IN_STORY]->(story)
CALL (story, cascade) {
  MATCH (story)<-[:IN_STORY]-(voter:Activation)
  WHERE cascade.seedId IN voter.phiSeeds
  UNWIND voter.phiSeeds AS seedId
  WITH seedId, count(*) AS shared
  RETURN collect([seedId, shared]) AS counts
}
MATCH (story)<-[:IN_STORY]-(other:Cascade)
WITH cascade, other, head([entry IN counts WHERE entry[0] = other.seedId | entry[1]]) AS shared
WHERE other.rank <> cascade.rank AND shared IS NOT NULL
RETURN other.rank AS rank, other.seedId AS seedId, other.size AS size, shared AS sharedMembers,
  toFloat(shared) / (cascade.size + other.size - shared) AS jaccard
ORDER BY sharedMembers DESC, rank LIMIT $limit
