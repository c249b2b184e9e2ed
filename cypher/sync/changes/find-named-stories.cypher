// The embedded engine finds the text '007' equal to the integer 7, so ids are compared again as text.
UNWIND $rows AS id
MATCH (story:Story {id: id})
WITH story, id
WHERE toString(story.id) = toString(id)
RETURN story.id AS storyId, COUNT { (story)<-[:VOTED]-() } AS votes,
  CASE WHEN story.computedAt IS NULL OR story.fanVotes IS NULL THEN keys(story) END AS own
