// The stories with the largest share of votes from fans of earlier voters.
// $limit: how many (default 10)
MATCH (story:Story) WHERE story.computedAt IS NOT NULL AND story.votes > 0
RETURN toString(story.id) AS storyId, story.votes AS votes, story.fanVotes AS fanVotes,
  toFloat(story.fanVotes) / story.votes AS share
ORDER BY share DESC, votes DESC, storyId LIMIT $limit
