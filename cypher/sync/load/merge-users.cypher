UNWIND $rows AS id
MERGE (:User {id: id})
