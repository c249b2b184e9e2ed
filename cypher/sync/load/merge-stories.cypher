UNWIND $rows AS row
MERGE (story:Story {id: row.id})
SET story += row.properties
