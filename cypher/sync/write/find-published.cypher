// Asked apart from the publishing, whose reply may be lost.
UNWIND $rows AS id
MATCH (state:CascadeState {storyKey: id})
WITH id, state.publishedBy AS publisher, COUNT { (state)-[:STATE_OF]->() } AS stories
RETURN id, publisher = $owner AS published, stories = 0 AS deleted
