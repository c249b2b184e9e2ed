UNWIND $rows AS row
MATCH (story:Story {id: row.story})
SET story.cascadeLock = true
REMOVE story.cascadeLock
WITH story, row
CALL (story, row) {
  MATCH (user:User {id: row.user})-[vote:VOTED]->(story)
  WHERE row.overwrite OR vote.parent IS NULL
  SET vote.parent = row.parent
}
WITH DISTINCT story
MATCH (story)<-[:STATE_OF]-(state:CascadeState)
SET state.status = 'changed'
