MATCH (node:Activation)
WITH node LIMIT $limit
DETACH DELETE node
RETURN count(*) AS done
