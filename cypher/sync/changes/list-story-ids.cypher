MATCH (story:Story)
RETURN story.id AS id
