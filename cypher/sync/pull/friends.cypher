// Friends are pulled once for each voter and joined to the votes in C#, which is far faster than one pattern a story.
UNWIND $rows AS id
MATCH (fan:User {id: id})-[link:FAN_OF]->(friend:User)
RETURN id, collect(coalesce(friend.id, false)) AS friends,
  collect(CASE WHEN link.since IS NOT NULL OR link.alpha IS NOT NULL
    THEN [friend.id, toString(link.since), link.alpha] END) AS details
