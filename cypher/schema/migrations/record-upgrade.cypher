// A worker that is slower with the same upgrade must not set the format back.
MATCH (info:CascadeInfo {name: 'cascadegraph'})
SET info.cascadeLock = true
REMOVE info.cascadeLock
WITH info
WHERE info.formatVersion <= $formatVersion
SET info.formatVersion = $formatVersion, info.claimed = $claimed
