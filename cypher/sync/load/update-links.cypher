// The fan's count of friends stays the same, so the stories are marked here, and workers' caches told.
UNWIND $rows AS row
MATCH (fan:User {id: row.fan})
CALL (fan, row) {
  MATCH (fan)-[link:FAN_OF]->(friend:User {id: row.friend})
  SET link.since = coalesce(datetime(row.since), link.since), link.alpha = coalesce(toFloat(row.alpha), link.alpha)
}
WITH collect(DISTINCT fan) AS changed
CALL (changed) {
  UNWIND changed AS fan
  MATCH (fan)-[:VOTED]->(:Story)<-[:STATE_OF]-(state:CascadeState)
  WITH DISTINCT state
  SET state.status = 'changed'
}
MATCH (info:CascadeInfo {name: 'cascadegraph'})
WHERE size(changed) > 0
SET info.linkChanges = coalesce(info.linkChanges, 0) + 1
