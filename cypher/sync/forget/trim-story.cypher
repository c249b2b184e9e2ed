// Takes a batch of votes from a story that is too large to delete at once. It is guarded like delete-stories.
MATCH (story:Story {id: $id})
SET story.cascadeLock = true
REMOVE story.cascadeLock
WITH story
WHERE toString(story.id) = toString($id) AND COUNT { (story)<-[:VOTED]-() } = $votes
MATCH (story)<-[vote:VOTED]-()
WITH vote LIMIT $limit
DELETE vote
