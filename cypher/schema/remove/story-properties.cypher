// Needs no lock: removing twice does no harm.
MATCH (story:Story)
WHERE (story.computedAt IS NOT NULL AND story.fanVotes IS NOT NULL) OR story.stale = true
  OR story.cascadeParents = true
WITH story LIMIT $limit
SET story += CASE WHEN story.computedAt IS NULL OR story.fanVotes IS NULL THEN {} ELSE $cleared END
REMOVE story.stale, story.cascadeParents
RETURN count(*) AS done
