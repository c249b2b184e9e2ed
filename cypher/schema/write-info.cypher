// Only record-upgrade moves a graph on from the format that it was made in.
MERGE (info:CascadeInfo {name: 'cascadegraph'})
ON CREATE SET info.formatVersion = $formatVersion, info.claimed = $claimed
SET info.mapping = $mapping, info.installed = $installed
