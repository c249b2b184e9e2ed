MATCH (info:CascadeInfo {name: 'cascadegraph'})
SET info.options = $options
