// Needs no lock: removing twice does no harm.
MATCH (user:User)
WHERE user.cascadeFriends IS NOT NULL
WITH user LIMIT $limit
REMOVE user.cascadeFriends
RETURN count(*) AS done
