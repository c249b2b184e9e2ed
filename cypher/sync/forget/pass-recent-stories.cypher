// One recent vote clears a story. Times that are numbers or text compare as null, and are left to the caller.
UNWIND $rows AS id
MATCH (story:Story {id: id})
WITH story, id
WHERE NOT EXISTS { MATCH (story)<-[vote:VOTED]-() WHERE vote.at >= datetime($cutAt) }
RETURN id
