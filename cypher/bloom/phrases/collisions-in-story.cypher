// Collisions in story $storyId
// The first 1,000 voters who are in two cascades or more, and who influenced them.
WITH toString($storyId) AS storyId
MATCH (voter:Activation {storyId: storyId})
WITH voter WHERE voter.cascadeCount > 1
WITH voter ORDER BY voter.order LIMIT 1000
MATCH path = (voter)<-[:INFLUENCED*0..1]-(parent)
WITH parent AS shown, collect(head(relationships(path))) AS edges
RETURN shown, edges
ORDER BY shown.order LIMIT 5000
