// The oddest stories and cascades, each with its reason: leads to follow, not verdicts.
// $limit: how many (default 10)
// Needs the scores that anomalies --write stores.
CALL () {
  MATCH (story:Story) WHERE story.anomalyScore IS NOT NULL
  RETURN 'story' AS kind, toString(story.id) AS storyId, null AS seedId, story.anomalyScore AS anomalyScore,
    story.anomalyReason AS anomalyReason
  UNION ALL
  MATCH (cascade:Cascade) WHERE cascade.anomalyScore IS NOT NULL
  RETURN 'cascade' AS kind, cascade.storyId AS storyId, cascade.seedId AS seedId, cascade.anomalyScore AS anomalyScore,
    cascade.anomalyReason AS anomalyReason
}
RETURN kind, storyId, seedId, anomalyScore, anomalyReason
ORDER BY anomalyScore DESC, storyId, seedId LIMIT $limit
