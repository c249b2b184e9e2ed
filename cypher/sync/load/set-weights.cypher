// Needs no lock: the last weight to be loaded wins.
// linkChanges tells a running worker that what it has cached of users is out of date.
UNWIND $rows AS row
MATCH (user:User {id: row.id})
WITH user, row
WHERE user.seedWeight IS NULL OR user.seedWeight <> toFloat(row.weight)
SET user.seedWeight = toFloat(row.weight)
WITH collect(DISTINCT user) AS changed
CALL (changed) {
  UNWIND changed AS user
  MATCH (user)-[:VOTED]->(:Story)<-[:STATE_OF]-(state:CascadeState)
  WITH DISTINCT state
  SET state.status = 'changed'
}
MATCH (info:CascadeInfo {name: 'cascadegraph'})
WHERE size(changed) > 0
SET info.linkChanges = coalesce(info.linkChanges, 0) + 1
