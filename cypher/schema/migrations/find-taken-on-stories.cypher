MATCH (story:Story)
UNWIND [name IN keys(story) WHERE name IN $names] AS name
RETURN DISTINCT name
