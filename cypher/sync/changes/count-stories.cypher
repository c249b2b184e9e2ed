MATCH (story:Story)
RETURN count(story.id) AS stories
