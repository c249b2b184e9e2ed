// The property names of a sample: of any, or of those that have $name.
MATCH (story:Story)
WHERE $name IS NULL OR $name IN keys(story)
WITH story LIMIT 1000
UNWIND keys(story) AS name
RETURN DISTINCT name
