// Neo4j samples indexes in the background, and until then may scan one that it believes to be empty.
CALL db.prepareForReplanning()
