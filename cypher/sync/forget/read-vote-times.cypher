UNWIND $rows AS id
MATCH (story:Story {id: id})<-[vote:VOTED]-()
RETURN story.id AS id, count(*) AS votes, collect(toString(vote.at)) AS times
