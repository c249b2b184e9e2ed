UNWIND $rows AS id
MATCH (cascade:Cascade {storyId: id})
RETURN id, properties(cascade) AS properties,
  EXISTS { (cascade)-[:IN_STORY]->(:Story) } AND EXISTS { (cascade)-[:SEEDED_BY]->(:Activation) } AS linked
