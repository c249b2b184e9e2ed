MATCH (info:CascadeInfo {name: 'cascadegraph'})
RETURN coalesce(info.linkChanges, 0) AS changes
