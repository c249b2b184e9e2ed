// Guarded like add-votes. Without cascadeFriends, the next compute looks at this fan's stories.
UNWIND $rows AS row
MATCH (fan:User {id: row.id})
SET fan.cascadeLock = true
REMOVE fan.cascadeLock, fan.cascadeFriends
WITH fan, row
WHERE COUNT { (fan)-[:FAN_OF]->() } = row.offset
CALL (fan, row) {
  UNWIND row.items AS item
  MATCH (friend:User {id: item[0]})
  CREATE (fan)-[:FAN_OF {since: datetime(item[1]), alpha: toFloat(item[2])}]->(friend)
}
RETURN collect(row.id) AS taken
