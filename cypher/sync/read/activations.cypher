// A large story is read in pages: those whose order leaves one remainder.
UNWIND $rows AS id
MATCH (activation:Activation {storyId: id})
WITH id, activation
WHERE activation.order % $pages = $page
RETURN id, properties(activation) AS properties
