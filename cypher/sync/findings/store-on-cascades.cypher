UNWIND $rows AS row
MATCH (cascade:Cascade {seedId: row.seedId})
WITH cascade, row
WHERE cascade.storyId = row.storyId
SET cascade += row.properties
SET cascade.anomalyScore = toFloat(cascade.anomalyScore)
RETURN count(*) AS done
