// Tier $tier of story $storyId
// The first 1,000 voters whom the story reached alike, and who influenced them. The seeds are tier 0.
WITH toString($storyId) AS storyId
MATCH (voter:Activation {storyId: storyId, tier: $tier})
WITH voter ORDER BY voter.order LIMIT 1000
MATCH path = (voter)<-[:INFLUENCED*0..1]-(parent)
WITH parent AS shown, collect(head(relationships(path))) AS edges
RETURN shown, edges
ORDER BY shown.order LIMIT 5000
