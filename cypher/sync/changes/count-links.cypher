// Neo4j reads this from a counter, as long as only one end has a label.
MATCH (:User)-[link:FAN_OF]->()
RETURN count(link) AS links
