// Earlier results, to compare. A large story is read in pages: those whose order leaves one remainder.
UNWIND $rows AS id
MATCH (activation:Activation {storyId: id})
WITH id, activation
WHERE coalesce(activation.order, 0) % $pages = $page
CALL (activation) {
  MATCH (activation)<-[:INFLUENCED]-(parent:Activation)
  RETURN collect(parent.userId) AS parents
}
RETURN id, properties(activation) AS properties, parents,
  EXISTS { (activation)-[:IN_STORY]->(:Story) } AS inStory,
  COUNT { (activation)<-[:ACTIVATED_AS]-(:User) } AS users,
  size(labels(activation)) - 1 + COUNT { (activation)--() }
    - COUNT { (activation)-[:ACTIVATED_AS|IN_STORY|INFLUENCED|SEEDED_BY]-() } AS attached
