UNWIND $rows AS id
MATCH (story:Story {id: id})
RETURN id, COUNT { (story)<-[:VOTED]-() } AS edges
