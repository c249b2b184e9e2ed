// One story's totals.
// $storyId: the story
WITH toString($storyId) AS storyId
MATCH (:CascadeState {storyKey: storyId})-[:STATE_OF]->(story:Story)
WITH storyId, story WHERE story.computedAt IS NOT NULL
RETURN storyId, story.votes AS votes, story.fanVotes AS fanVotes, story.cascades AS cascades,
  story.largestCascade AS largestCascade, story.tiers AS tiers, story.collisions AS collisions, story.spread AS spread,
  story.diameter AS diameter, story.totalPaths AS totalPaths, story.log10TotalPaths AS log10TotalPaths,
  story.avgPathLength AS avgPathLength, story.vectorsOmitted AS vectorsOmitted
