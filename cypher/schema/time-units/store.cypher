// The first unit to be stored stands. Neo4j locks a node before it reads the property that it is setting.
MATCH (info:CascadeInfo {name: 'cascadegraph'})
SET info.voteTimeUnit = coalesce(info.voteTimeUnit, $votes), info.linkTimeUnit = coalesce(info.linkTimeUnit, $links)
RETURN info.voteTimeUnit AS votes, info.linkTimeUnit AS links
