// Takes a batch of votes from a story that is too large to delete at once, and is guarded like delete-stories.
// It always leaves some, so a story whose removal is cut off still has an age.
MATCH (story:Story {id: $id})
SET story.cascadeLock = true
REMOVE story.cascadeLock
WITH story, COUNT { (story)<-[:VOTED]-() } AS votes
WHERE toString(story.id) = toString($id)
CALL (story, votes) {
  UNWIND CASE WHEN votes > $limit AND votes <= coalesce($votes, votes) THEN [true] ELSE [] END AS goes
  MATCH (story)<-[vote:VOTED]-()
  WITH vote LIMIT $limit
  DELETE vote
  RETURN count(*) AS done
}
RETURN votes - done AS remaining
