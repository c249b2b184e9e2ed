// The stories that passed most readily from friend to fan.
// $limit: how many (default 10)
// Needs the rates that estimate --write stores.
MATCH (story:Story) WHERE story.transmissionRate IS NOT NULL
RETURN toString(story.id) AS storyId, story.transmissionRate AS transmissionRate,
  story.transmissionRateLow AS transmissionRateLow, story.transmissionRateHigh AS transmissionRateHigh,
  story.votes AS votes, story.fanVotes AS fanVotes
ORDER BY transmissionRate DESC, storyId LIMIT $limit
