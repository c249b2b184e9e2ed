// One page.
MATCH (story:Story)
WHERE story.id >= $from
WITH story ORDER BY story.id LIMIT $limit
WITH story, COUNT { (story)<-[:VOTED]-() } AS votes
RETURN count(*) AS seen, max(story.id) AS last, collect([story.id, votes]) AS found
