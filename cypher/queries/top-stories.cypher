// The stories that spread furthest through the network.
// $limit: how many (default 10)
MATCH (story:Story) WHERE story.computedAt IS NOT NULL
RETURN toString(story.id) AS storyId, story.votes AS votes, story.fanVotes AS fanVotes, story.cascades AS cascades,
  story.largestCascade AS largestCascade, story.diameter AS diameter, story.totalPaths AS totalPaths,
  story.log10TotalPaths AS log10TotalPaths
ORDER BY fanVotes DESC, storyId LIMIT $limit
