UNWIND $rows AS id
MATCH (user:User {id: id})
WITH id, user.seedWeight AS weight
WHERE weight IS NOT NULL
RETURN id, weight
