// Also names the properties that a story has of its own and that results would overwrite.
MATCH (story:Story)
OPTIONAL MATCH (story)<-[:STATE_OF]-(state:CascadeState)
WITH story, state, COUNT { (story)<-[:VOTED]-() } AS votes
WHERE $all OR state IS NULL OR story.stale = true OR story.computedAt IS NULL
  OR state.status <> 'current' OR state.votes <> votes OR state.options <> coalesce($options, state.options)
RETURN story.id AS id, votes,
  CASE WHEN story.computedAt IS NULL OR story.fanVotes IS NULL
    THEN [name IN keys(story) WHERE name IN $names] ELSE [] END AS clashes
