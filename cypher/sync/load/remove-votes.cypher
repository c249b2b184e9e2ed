UNWIND $rows AS row
MATCH (story:Story {id: row.story})
CALL (story, row) {
  MATCH (user:User {id: row.user})-[vote:VOTED]->(story)
  DELETE vote
}
WITH DISTINCT story
MATCH (story)<-[:STATE_OF]-(state:CascadeState)
SET state.status = 'changed'
