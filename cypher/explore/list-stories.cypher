MATCH (story:Story)
RETURN story.id AS id, story.title AS title, story.votes AS votes, story.fanVotes AS fanVotes,
  story.cascades AS cascades, story.largestCascade AS largestCascade, story.diameter AS diameter,
  story.collisions AS collisions, story.structuralVirality AS structuralVirality, story.lifetime AS lifetime
