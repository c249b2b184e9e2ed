// Needs no lock: removing twice does no harm.
MATCH (user:User)
WHERE user.cascadesSeeded IS NOT NULL
WITH user LIMIT $limit
REMOVE user.cascadesSeeded, user.reach, user.influence
RETURN count(*) AS done
