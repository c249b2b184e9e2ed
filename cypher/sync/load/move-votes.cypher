// A user's earliest vote is the one that counts, unless the files replace what the graph has.
UNWIND $rows AS row
MATCH (story:Story {id: row.story})
SET story.cascadeLock = true
REMOVE story.cascadeLock
WITH story, row
CALL (story, row) {
  MATCH (user:User {id: row.user})-[vote:VOTED]->(story)
  WHERE row.overwrite OR coalesce(vote.at > datetime(row.at), true)
  SET vote.at = datetime(row.at), vote.parent = CASE WHEN row.keepParent THEN vote.parent ELSE row.parent END
}
WITH DISTINCT story
MATCH (story)<-[:STATE_OF]-(state:CascadeState)
SET state.status = 'changed'
