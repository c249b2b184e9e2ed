// The commonest shapes of cascade, each with a story that has one.
// $limit: how many (default 10)
MATCH (cascade:Cascade)
RETURN cascade.shape AS shape, count(*) AS cascades, min(cascade.size) AS size, min(cascade.spread) AS spread,
  min(cascade.diameter) AS diameter, min(cascade.storyId) AS exampleStoryId
ORDER BY cascades DESC, size, shape LIMIT $limit
