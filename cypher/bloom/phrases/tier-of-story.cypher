// Tier $tier of story $storyId
// The voters whom the story reached alike, and who influenced them. The seeds are tier 0.
WITH toString($storyId) AS storyId
MATCH (voter:Activation {storyId: storyId, tier: $tier})
OPTIONAL MATCH path = (voter)<-[:INFLUENCED]-()
RETURN voter, path
ORDER BY voter.order LIMIT 5000
