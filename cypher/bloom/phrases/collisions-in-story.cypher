// Collisions in story $storyId
// The voters who are in two cascades or more, and who influenced them.
WITH toString($storyId) AS storyId
MATCH (voter:Activation {storyId: storyId})
WITH voter WHERE voter.cascadeCount > 1
OPTIONAL MATCH path = (voter)<-[:INFLUENCED]-()
RETURN voter, path
ORDER BY voter.order LIMIT 5000
