// The users whose cascades reach the most voters, over all stories.
// $limit: how many (default 10)
MATCH (user:User) WHERE user.cascadesSeeded IS NOT NULL
RETURN toString(user.id) AS userId, user.reach AS reach, user.cascadesSeeded AS cascadesSeeded,
  toFloat(user.reach) / user.cascadesSeeded AS avgReach
ORDER BY reach DESC, userId LIMIT $limit
