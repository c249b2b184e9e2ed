UNWIND $rows AS id
MATCH (state:CascadeState {storyKey: id})-[:STATE_OF]->(story:Story)
RETURN id, state.publishedBy AS version, properties(story) AS properties
