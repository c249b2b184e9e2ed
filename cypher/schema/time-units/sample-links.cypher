MATCH (:User)-[link:FAN_OF]->()
WHERE toFloat(toString(link.since)) IS NOT NULL
RETURN toString(link.since) AS time LIMIT 5000
