UNWIND $rows AS id
MATCH (fan:User {id: id})
RETURN id, COUNT { (fan)-[:FAN_OF]->() } AS edges
