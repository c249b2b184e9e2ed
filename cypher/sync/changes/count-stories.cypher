MATCH (story:Story)
RETURN count(story) AS stories
