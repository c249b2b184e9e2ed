// collect() drops nulls, so stand-ins keep the lists in step.
UNWIND $rows AS id
MATCH (story:Story {id: id})<-[vote:VOTED]-(user:User)
RETURN id, collect(coalesce(user.id, false)) AS users, collect(coalesce(toString(vote.at), '')) AS times,
  collect(coalesce(vote.parent, false)) AS parents
