MATCH (story:Story)
RETURN story.id AS id, [name IN keys(story) WHERE NOT (name IN $names) | [name, story[name]]] AS properties
