// The cascades that share members with one cascade, those that share the most first.
// $storyId: the story
// $rank: the cascade's rank in it (default 1)
// $limit: how many (default 10)
WITH toString($storyId) AS storyId
MATCH (cascade:Cascade {storyId: storyId, rank: $rank})-[:IN_STORY]->()<-[:IN_STORY]-(voter:Activation)
WHERE cascade.seedId IN voter.phiSeeds
UNWIND voter.phiSeeds AS seedId
WITH storyId, cascade, seedId, count(*) AS sharedMembers WHERE seedId <> cascade.seedId
WITH storyId, cascade, seedId, sharedMembers ORDER BY sharedMembers DESC, seedId LIMIT $limit
CALL (storyId, seedId) {
  MATCH (other:Cascade {seedId: seedId, storyId: storyId})
  RETURN other
}
RETURN other.rank AS rank, seedId, other.size AS size, sharedMembers,
  toFloat(sharedMembers) / (cascade.size + other.size - sharedMembers) AS jaccard
ORDER BY sharedMembers DESC, seedId
