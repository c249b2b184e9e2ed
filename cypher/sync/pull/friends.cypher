// Friends are pulled once for each voter and joined to the votes in C#, which is far faster than one pattern a story.
UNWIND $rows AS id
MATCH (fan:User {id: id})
CALL (fan) {
  MATCH (fan)-[link:FAN_OF]->(friend:User)
  RETURN collect(coalesce(friend.id, false)) AS friends,
    collect(CASE WHEN link.since IS NOT NULL OR link.alpha IS NOT NULL
      THEN [friend.id, toString(link.since), link.alpha] END) AS details
}
RETURN fan.id AS user, friends, details, fan.seedWeight AS weight
