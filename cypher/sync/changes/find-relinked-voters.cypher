// One page.
MATCH (fan:User)
WHERE fan.id >= $from AND coalesce(fan.id STARTS WITH '', false) = $isText
WITH fan ORDER BY fan.id LIMIT $limit
WITH fan, COUNT { (fan)-[:FAN_OF]->() } AS friends
RETURN count(*) AS seen, max(fan.id) AS last, collect(CASE
  WHEN fan.cascadeFriends <> friends OR (fan.cascadeFriends IS NULL AND COUNT { (fan)-[:VOTED]->() } > 0)
  THEN [fan.id, friends] END) AS found
