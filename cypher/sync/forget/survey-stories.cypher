// Here and in every deletion, ids are compared again as text, because the embedded engine finds '007' equal to 7.
UNWIND $rows AS id
MATCH (story:Story {id: id})
WITH story, id
WHERE toString(story.id) = toString(id)
CALL (story) {
  MATCH (story)-[edge]-()
  RETURN collect(DISTINCT type(edge)) AS types
}
RETURN story.id AS storyId, labels(story) + types AS names, COUNT { (story)<-[:VOTED]-() } AS votes
