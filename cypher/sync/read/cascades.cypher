UNWIND $rows AS id
MATCH (cascade:Cascade {storyId: id})
RETURN id, properties(cascade) AS properties
