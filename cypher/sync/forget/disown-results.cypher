// A story that cannot be computed keeps its old results. Where they name one of these users, they are cut loose, and
// the next compute clears them away as it would a deleted story's.
UNWIND $rows AS id
MATCH (activation:Activation {storyId: id})
WITH id, activation
WHERE activation.userId IN $names
WITH DISTINCT id
MATCH (:CascadeState {storyKey: id})-[edge:STATE_OF]->(story:Story)
SET story += $cleared
DELETE edge
