// What the names mean has changed, so cached friend lists are out of date too.
MATCH (info:CascadeInfo {name: 'cascadegraph'})
SET info.linkChanges = coalesce(info.linkChanges, 0) + 1
WITH info
MATCH (state:CascadeState)
SET state.status = 'changed'
