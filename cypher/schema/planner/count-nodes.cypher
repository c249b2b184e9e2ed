// Neo4j reads each of these from a counter.
CALL () { MATCH (node:User) RETURN count(node) AS users }
CALL () { MATCH (node:Story) RETURN count(node) AS stories }
CALL () { MATCH (node:CascadeState) RETURN count(node) AS states }
RETURN users, stories, states
