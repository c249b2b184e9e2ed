// Neo4j uses the constraint's own index and skips this one. The embedded engine scans without it.
CREATE INDEX cascadegraph_state_story_lookup IF NOT EXISTS FOR (state:CascadeState) ON (state.storyKey)
