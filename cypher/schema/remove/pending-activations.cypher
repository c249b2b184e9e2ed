MATCH (node:PendingActivation)
WITH node LIMIT $limit
DETACH DELETE node
RETURN count(*) AS done
