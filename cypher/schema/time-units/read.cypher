MATCH (info:CascadeInfo {name: 'cascadegraph'})
RETURN info.voteTimeUnit AS votes, info.linkTimeUnit AS links
