UNWIND $rows AS id
MATCH (story:Story {id: id})<-[vote:VOTED]-(user:User)
WHERE user.id IS NOT NULL
RETURN id, story.cascadeParents AS hasHadParents, collect(user.id) AS users,
  collect(coalesce(toString(vote.at), '')) AS times, collect(coalesce(vote.parent, false)) AS parents
