MATCH (info:CascadeInfo {name: 'cascadegraph'})
REMOVE info.voteTimeUnit, info.linkTimeUnit
