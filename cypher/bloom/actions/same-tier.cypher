// Show the same tier
// The other voters whom the story reached just as it reached a selected one.
MATCH (selected:Activation)-[:IN_STORY]->(story) WHERE elementId(selected) IN $nodes
WITH DISTINCT story, selected.tier AS tier LIMIT 20
MATCH (story)<-[:IN_STORY]-(voter:Activation) WHERE voter.tier = tier
RETURN voter
ORDER BY voter.order LIMIT 2000
