MATCH (user:User)
RETURN user.id AS id
