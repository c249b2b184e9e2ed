// toFloat keeps 1.0 a float on the embedded engine.
UNWIND $rows AS row
MATCH (cascade:Cascade {seedId: row.seedId, storyId: row.storyId})
SET cascade += row.properties
SET cascade.anomalyScore = toFloat(cascade.anomalyScore),
  cascade.anomalyPercentile = toFloat(cascade.anomalyPercentile)
RETURN count(*) AS done
