MATCH (old:RetiredResult)
WITH old LIMIT $limit
DETACH DELETE old
RETURN count(*) AS done
