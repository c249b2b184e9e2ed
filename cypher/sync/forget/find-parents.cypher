// Any vote may state one of these users as its parent, even on a story that they never voted on.
UNWIND $rows AS id
MATCH (story:Story {id: id})<-[vote:VOTED]-()
WITH story, vote.parent AS parent
WHERE parent IS NOT NULL
WITH story, parent
WHERE toString(parent) IN $names
RETURN story.id AS id, count(*) AS votes
