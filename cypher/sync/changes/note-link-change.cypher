// Tells running workers that friend lists in their caches may be out of date.
MATCH (info:CascadeInfo {name: 'cascadegraph'})
SET info.linkChanges = coalesce(info.linkChanges, 0) + 1
RETURN info.linkChanges AS changes
