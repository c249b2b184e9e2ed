UNWIND $rows AS id
MATCH (cascade:Cascade {storyId: id})
UNWIND [name IN keys(cascade) WHERE name IN $names] AS name
RETURN DISTINCT name
