// One page. A story whose id was changed counts as deleted, and as new.
MATCH (state:CascadeState)
WHERE state.storyKey >= $from
WITH state ORDER BY state.storyKey LIMIT $limit
OPTIONAL MATCH (state)-[:STATE_OF]->(story:Story)
WITH state.storyKey AS key, toString(story.id) AS id
RETURN count(*) AS seen, max(key) AS last, collect(CASE WHEN id IS NULL OR id <> key THEN [key] END) AS found
