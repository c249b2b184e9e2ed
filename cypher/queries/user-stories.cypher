// One user's part in the cascades of each story, the latest first.
// $userId: the user
// $limit: how many stories (default 100)
// The graph may hold its ids as text or as integers.
WITH toString($userId) AS userId
UNWIND [userId, CASE WHEN abs(toFloat(userId)) < 2.0 ^ 63 THEN toInteger(userId) ELSE userId END] AS userKey
MATCH (user:User {id: userKey})
WITH DISTINCT user, userId WHERE toString(user.id) = userId
MATCH (user)-[:ACTIVATED_AS]->(voter:Activation)
RETURN voter.storyId AS storyId, voter.at AS at, voter.order AS order, voter.isSeed AS isSeed, voter.depth AS depth,
  voter.outDegree AS outDegree, voter.dominantSeed AS dominantSeed, voter.phi AS phi, voter.log10Phi AS log10Phi
ORDER BY at DESC, storyId LIMIT $limit
