UNWIND $rows AS id
MATCH (story:Story {id: id})<-[vote:VOTED]-()
WHERE toString(vote.parent) IN $names
REMOVE vote.parent
