// Needs no lock: at worst it clears a parent that was corrected in the same moment.
UNWIND $rows AS id
MATCH (story:Story {id: id})<-[vote:VOTED]-()
WHERE toString(vote.parent) IN $names
REMOVE vote.parent
