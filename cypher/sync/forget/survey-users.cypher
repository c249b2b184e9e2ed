// A link between two of these users is counted once, as the fan's.
UNWIND $rows AS id
MATCH (user:User {id: id})
WITH user, id
WHERE toString(user.id) = toString(id)
CALL (user) {
  MATCH (user)-[edge]-()
  RETURN collect(DISTINCT type(edge)) AS types
}
CALL (user) {
  MATCH (user)-[:VOTED]->(story:Story)
  RETURN collect(story.id) AS stories
}
CALL (user) {
  MATCH (user)<-[:FAN_OF]-(fan:User)
  WHERE NOT toString(fan.id) IN $names
  RETURN count(*) AS fans
}
RETURN user.id AS userId, labels(user) + types + keys(user) AS names, stories,
  fans + COUNT { (user)-[:FAN_OF]->() } AS links
