// Neo4j uses the constraint's own index and skips this one. The embedded engine scans without it.
CREATE INDEX cascadegraph_story_id_lookup IF NOT EXISTS FOR (story:Story) ON (story.id)
