MATCH (info:CascadeInfo {name: 'cascadegraph'})
DELETE info
