// A story that is deleted for its age is spared if it has had a vote since it was counted. Others have no count.
// The next compute finds the story's state without it, and clears away its results.
UNWIND $rows AS row
MATCH (story:Story {id: row.id})
SET story.cascadeLock = true
REMOVE story.cascadeLock
WITH story, row
WHERE toString(story.id) = toString(row.id) AND (row.votes IS NULL OR COUNT { (story)<-[:VOTED]-() } <= row.votes)
DETACH DELETE story
