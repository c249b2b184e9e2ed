// The property names of a sample: of any, or of those that have $name.
MATCH (user:User)
WHERE $name IS NULL OR $name IN keys(user)
WITH user LIMIT 1000
UNWIND keys(user) AS name
RETURN DISTINCT name
