// Findings that depend on the whole network. The next rewrite of a story clears them.
// Needs no lock: a story that has been computed stays so. toFloat keeps 1.0 a float on the embedded engine.
UNWIND $rows AS row
MATCH (:CascadeState {storyKey: row.storyId})-[:STATE_OF]->(story:Story)
WITH story, row
WHERE story.computedAt IS NOT NULL
SET story += row.properties
SET story.transmissionRate = toFloat(story.transmissionRate), story.anomalyScore = toFloat(story.anomalyScore),
  story.transmissionRateLow = toFloat(story.transmissionRateLow),
  story.transmissionRateHigh = toFloat(story.transmissionRateHigh),
  story.anomalyPercentile = toFloat(story.anomalyPercentile)
RETURN count(*) AS done
