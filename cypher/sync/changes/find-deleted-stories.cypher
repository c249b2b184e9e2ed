// A story whose id was changed counts as deleted, and as new.
MATCH (state:CascadeState)
OPTIONAL MATCH (state)-[:STATE_OF]->(story:Story)
WITH state, toString(story.id) AS id
WHERE id IS NULL OR id <> state.storyKey
RETURN state.storyKey AS id
