// Neo4j uses the constraint's own index and skips this one. The embedded engine scans without it.
CREATE INDEX cascadegraph_user_id_lookup IF NOT EXISTS FOR (user:User) ON (user.id)
