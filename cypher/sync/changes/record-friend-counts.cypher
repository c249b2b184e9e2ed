UNWIND $rows AS row
MATCH (fan:User {id: row[0]})
SET fan.cascadeFriends = row[1]
