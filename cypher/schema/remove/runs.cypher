MATCH (node:CascadeRun)
WITH node LIMIT $limit
DETACH DELETE node
RETURN count(*) AS done
