UNWIND $rows AS row
MATCH (user:User {id: row.id})
WITH user, row
WHERE user.seedWeight IS NULL OR user.seedWeight <> toFloat(row.weight)
SET user.seedWeight = toFloat(row.weight)
WITH user
MATCH (user)-[:VOTED]->(:Story)<-[:STATE_OF]-(state:CascadeState)
WITH DISTINCT state
SET state.status = 'changed'
