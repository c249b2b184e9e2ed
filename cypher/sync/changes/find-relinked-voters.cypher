MATCH (fan:User)
WITH fan, COUNT { (fan)-[:FAN_OF]->() } AS friends
WHERE fan.cascadeFriends <> friends OR (fan.cascadeFriends IS NULL AND COUNT { (fan)-[:VOTED]->() } > 0)
RETURN fan.id AS id, friends
