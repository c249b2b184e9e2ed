// Collisions in story $storyId
// The voters who are in two cascades or more, and who influenced them.
WITH toString($storyId) AS storyId
MATCH (voter:Activation {storyId: storyId})
WITH voter WHERE voter.cascadeCount > 1
MATCH path = (voter)<-[:INFLUENCED*0..1]-()
RETURN voter, path
ORDER BY voter.order LIMIT 10000
