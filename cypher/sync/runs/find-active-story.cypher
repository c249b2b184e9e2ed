MATCH (story:Story)
WHERE story.activeEdges > 0
RETURN story.id AS id LIMIT 1
