// One page. A story whose id was changed counts as deleted, and as new.
MATCH (state:CascadeState)
WHERE state.storyKey >= $from AND $isText
WITH state ORDER BY state.storyKey LIMIT $limit
WITH state.storyKey AS key, head([(state)-[:STATE_OF]->(story:Story) | toString(story.id)]) AS id
RETURN count(*) AS seen, max(key) AS last, collect(CASE WHEN id IS NULL OR id <> key THEN [key] END) AS found
