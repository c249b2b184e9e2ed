MATCH (user:User)
WHERE user.cascadesSeeded IS NULL
UNWIND [name IN keys(user) WHERE name IN $names] AS name
RETURN DISTINCT name
