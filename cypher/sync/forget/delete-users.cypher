UNWIND $rows AS id
MATCH (user:User {id: id})
WITH user, id
WHERE toString(user.id) = toString(id)
DETACH DELETE user
