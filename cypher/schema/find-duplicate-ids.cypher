// The embedded engine makes a uniqueness constraint without looking, and a server with a plain index makes none.
MATCH (user:User)
WITH user.id AS id, count(*) AS nodes
WHERE nodes > 1 AND id IS NOT NULL
RETURN true AS isUser, id LIMIT 1
UNION ALL
MATCH (story:Story)
WITH story.id AS id, count(*) AS nodes
WHERE nodes > 1 AND id IS NOT NULL
RETURN false AS isUser, id LIMIT 1
