// Takes a batch of votes from a story that is too large to delete at once, and is guarded like delete-stories.
// It always leaves some, so a story whose removal is cut off still has an age.
MATCH (story:Story {id: $id})
SET story.cascadeLock = true
REMOVE story.cascadeLock
WITH story
WHERE toString(story.id) = toString($id) AND COUNT { (story)<-[:VOTED]-() } > $limit
  AND ($votes IS NULL OR COUNT { (story)<-[:VOTED]-() } <= $votes)
MATCH (story)<-[vote:VOTED]-()
WITH vote LIMIT $limit
DELETE vote
