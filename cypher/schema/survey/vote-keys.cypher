// The property names of a sample: of any, or of those that have $name.
MATCH ()-[vote:VOTED]->()
WHERE $name IS NULL OR $name IN keys(vote)
WITH vote LIMIT 1000
UNWIND keys(vote) AS name
RETURN DISTINCT name
