UNWIND $rows AS row
MATCH (cascade:Cascade {storyId: row.storyId, seedId: row.seedId})
SET cascade += row.properties
SET cascade.anomalyScore = toFloat(cascade.anomalyScore)
RETURN count(*) AS done
