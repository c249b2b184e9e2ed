// Tier $tier of story $storyId
// The voters whom the story reached alike, and who influenced them. The seeds are tier 0.
WITH toString($storyId) AS storyId
MATCH (voter:Activation {storyId: storyId, tier: $tier})
MATCH path = (voter)<-[:INFLUENCED*0..1]-()
RETURN voter, path
ORDER BY voter.order LIMIT 10000
