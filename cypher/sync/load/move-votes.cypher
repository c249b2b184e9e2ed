// A user's earliest vote is the one that counts.
UNWIND $rows AS row
MATCH (story:Story {id: row.story})
CALL (story, row) {
  MATCH (user:User {id: row.user})-[vote:VOTED]->(story)
  WHERE coalesce(vote.at > datetime(row.at), true)
  SET vote.at = datetime(row.at)
}
CALL (story) {
  MATCH (story)<-[:STATE_OF]-(state:CascadeState)
  SET state.status = 'changed'
}
