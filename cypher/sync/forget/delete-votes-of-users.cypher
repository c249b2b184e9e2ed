// A story is marked in the transaction that takes its vote, so a removal that is cut off leaves none unmarked.
UNWIND $rows AS id
MATCH (user:User {id: id})-[vote:VOTED]->(story:Story)
WITH user, vote, story, id
WHERE toString(user.id) = toString(id)
WITH vote, story LIMIT $limit
CALL (story) {
  MATCH (story)<-[:STATE_OF]-(state:CascadeState)
  SET state.status = 'changed'
}
DELETE vote
RETURN count(*) AS done
