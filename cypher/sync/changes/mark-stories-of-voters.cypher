UNWIND $rows AS id
MATCH (user:User {id: id})-[:VOTED]->(story:Story)
WITH DISTINCT story
MATCH (story)<-[:STATE_OF]-(state:CascadeState)
SET state.status = 'changed'
