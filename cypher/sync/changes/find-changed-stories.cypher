// One page. It also names the properties of a story that has no results, which are all the user's own.
MATCH (story:Story)
WHERE story.id >= $from AND coalesce(story.id STARTS WITH '', false) = $isText
WITH story ORDER BY story.id LIMIT $limit
WITH story, head([(story)<-[:STATE_OF]-(state:CascadeState) | state]) AS state,
  COUNT { (story)<-[:VOTED]-() } AS votes
WITH story, votes, $all OR state IS NULL OR story.stale = true OR state.status = 'changed' OR state.votes <> votes
  OR state.options <> coalesce($options, state.options)
  OR ((state.status <> 'current' OR story.computedAt IS NULL) AND ($retry OR state.error IS NULL)) AS changed
RETURN count(*) AS seen, max(story.id) AS last, collect(CASE
  WHEN changed THEN [story.id, votes, CASE WHEN story.computedAt IS NULL OR story.fanVotes IS NULL THEN keys(story) END]
  WHEN $listed THEN [story.id] END) AS found
