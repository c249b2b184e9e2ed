// The property names of a sample: of any, or of those that have $name.
MATCH ()-[link:FAN_OF]->()
WHERE $name IS NULL OR $name IN keys(link)
WITH link LIMIT 1000
UNWIND keys(link) AS name
RETURN DISTINCT name
