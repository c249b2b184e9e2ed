UNWIND $rows AS id
MATCH (story:Story {id: id})
RETURN id, COUNT { (story)<-[:VOTED]-() } AS votes,
  CASE WHEN story.computedAt IS NULL OR story.fanVotes IS NULL
    THEN [name IN keys(story) WHERE name IN $names] ELSE [] END AS clashes
