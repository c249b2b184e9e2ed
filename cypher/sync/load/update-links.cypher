// The fan's count of friends stays the same, so the stories are marked here.
UNWIND $rows AS row
MATCH (fan:User {id: row.fan})
CALL (fan, row) {
  MATCH (fan)-[link:FAN_OF]->(friend:User {id: row.friend})
  SET link.since = coalesce(datetime(row.since), link.since), link.alpha = coalesce(toFloat(row.alpha), link.alpha)
}
WITH DISTINCT fan
MATCH (fan)-[:VOTED]->(:Story)<-[:STATE_OF]-(state:CascadeState)
WITH DISTINCT state
SET state.status = 'changed'
