// Like friends, for all the voters of some stories, whose ids then need not be sent.
UNWIND $rows AS id
MATCH (:Story {id: id})<-[:VOTED]-(fan:User)
WITH DISTINCT fan
CALL (fan) {
  MATCH (fan)-[link:FAN_OF]->(friend:User)
  RETURN collect(coalesce(friend.id, false)) AS friends,
    collect(CASE WHEN link.since IS NOT NULL OR link.alpha IS NOT NULL
      THEN [friend.id, toString(link.since), link.alpha] END) AS details
}
RETURN fan.id AS user, friends, details, fan.seedWeight AS weight
