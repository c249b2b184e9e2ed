UNWIND $rows AS id
MATCH (user:User {id: id})-[edge]-()
WITH user, edge, id
WHERE toString(user.id) = toString(id)
WITH DISTINCT edge LIMIT $limit
DELETE edge
RETURN count(*) AS done
