// An open page asks this every few seconds, so it reads one node.
UNWIND $rows AS id
MATCH (story:Story {id: id})
RETURN story.id AS id, story.title AS title, story.alpha AS alpha, story.votes AS votes,
  toString(story.computedAt) AS computedAt
