MATCH (node:CascadeLease)
WITH node LIMIT $limit
DELETE node
RETURN count(*) AS done
