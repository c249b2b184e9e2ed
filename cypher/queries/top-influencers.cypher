// The users credited with the most votes, when each fan vote is split among seeds by their shares of its phi.
// $limit: how many (default 10)
MATCH (user:User) WHERE user.cascadesSeeded IS NOT NULL
RETURN toString(user.id) AS userId, user.influence AS influence, user.cascadesSeeded AS cascadesSeeded,
  user.reach AS reach
ORDER BY influence DESC, userId LIMIT $limit
