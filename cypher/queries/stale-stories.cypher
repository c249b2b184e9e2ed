// The stories whose results are missing or out of date, and why.
// $limit: how many (default 100)
OPTIONAL MATCH (info:CascadeInfo)
WITH max(info.options) AS options
MATCH (story:Story)
OPTIONAL MATCH (story)<-[:STATE_OF]-(state:CascadeState)
WITH story, state, options, COUNT { (story)<-[:VOTED]-() } AS votes
WITH story, state, votes, CASE
  WHEN state.error IS NOT NULL THEN 'failed'
  WHEN state IS NULL OR story.computedAt IS NULL THEN 'never computed'
  WHEN story.stale = true THEN 'marked stale'
  WHEN state.votes <> votes THEN 'votes changed'
  WHEN state.status = 'checking' THEN 'compute unfinished'
  WHEN state.status <> 'current' THEN 'input changed'
  WHEN state.options <> options THEN 'options changed'
END AS reason
WHERE reason IS NOT NULL
RETURN toString(story.id) AS storyId, reason, votes, story.computedAt AS computedAt, state.error AS error
ORDER BY storyId LIMIT $limit
