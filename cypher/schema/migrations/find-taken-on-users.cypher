MATCH (user:User)
UNWIND [name IN keys(user) WHERE name IN $names] AS name
RETURN DISTINCT name
