// A few from each story, so that one story in another unit is outvoted.
MATCH (story:Story)
CALL (story) {
  MATCH (story)<-[vote:VOTED]-()
  WHERE toFloat(toString(vote.at)) IS NOT NULL
  RETURN toString(vote.at) AS time LIMIT 20
}
RETURN time LIMIT 5000
