// The count guard makes a second sending do nothing. Reads take no locks, so SET takes one before the count is read.
UNWIND $rows AS row
MATCH (story:Story {id: row.id})
SET story.cascadeLock = true
REMOVE story.cascadeLock
WITH story, row
WHERE COUNT { (story)<-[:VOTED]-() } = row.offset
CALL (story) {
  MATCH (story)<-[:STATE_OF]-(state:CascadeState)
  SET state.status = 'changed'
}
CALL (story, row) {
  UNWIND row.items AS item
  MATCH (user:User {id: item[0]})
  CREATE (user)-[:VOTED {at: datetime(item[1]), parent: item[2]}]->(story)
}
RETURN collect(row.id) AS taken
