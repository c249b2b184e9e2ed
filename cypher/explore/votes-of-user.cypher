UNWIND $rows AS id
MATCH (user:User {id: id})-[vote:VOTED]->(story:Story)
RETURN user.id AS userId, story.id AS storyId, story.title AS title, toString(vote.at) AS at
