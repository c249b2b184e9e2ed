MATCH (parent:Activation {storyId: $id})-[:INFLUENCED]->(child:Activation)
RETURN parent.userId AS parent, child.userId AS child
ORDER BY child.order, parent.order
