// Cascades of story $storyId
// Every member of the story's cascades and who influenced whom, from the first vote on.
WITH toString($storyId) AS storyId
MATCH (voter:Activation {storyId: storyId})
MATCH path = (voter)<-[:INFLUENCED*0..1]-()
RETURN voter, path
ORDER BY voter.order LIMIT 10000
