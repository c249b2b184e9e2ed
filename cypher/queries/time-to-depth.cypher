// The seconds from a story's first vote until it reached each depth of its dominant-parent trees.
// $storyId: the story
// $limit: how many depths (default 100)
WITH toString($storyId) AS storyId
MATCH (:CascadeState {storyKey: storyId})-[:STATE_OF]->(story:Story)
WITH coalesce(story.timeToDepth, []) AS times
UNWIND range(1, size(times)) AS depth
RETURN depth, times[depth - 1] AS seconds
ORDER BY depth LIMIT $limit
