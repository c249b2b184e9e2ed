UNWIND $rows AS id
MATCH (activation:Activation {storyId: id})
UNWIND [name IN keys(activation) WHERE name IN $names] AS name
RETURN DISTINCT name
