MATCH (story:Story)
RETURN story.id AS id, COUNT { (story)<-[:VOTED]-() } AS votes
