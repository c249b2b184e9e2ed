// Cascades of story $storyId
// The first 2,000 members of the story's cascades, and who influenced whom.
WITH toString($storyId) AS storyId
MATCH (voter:Activation {storyId: storyId})
WITH voter ORDER BY voter.order LIMIT 2000
MATCH path = (voter)<-[:INFLUENCED*0..1]-(parent)
WITH parent AS shown, collect(head(relationships(path))) AS edges
RETURN shown, edges
ORDER BY shown.order LIMIT 5000
