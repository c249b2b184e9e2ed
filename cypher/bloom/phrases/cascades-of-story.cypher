// Cascades of story $storyId
// Every member of the story's cascades and who influenced whom, from the first vote on.
WITH toString($storyId) AS storyId
MATCH (voter:Activation {storyId: storyId})
OPTIONAL MATCH path = (voter)<-[:INFLUENCED]-()
RETURN voter, path
ORDER BY voter.order LIMIT 5000
