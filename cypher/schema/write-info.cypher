MERGE (info:CascadeInfo {name: 'cascadegraph'})
SET info.formatVersion = $formatVersion, info.mapping = $mapping, info.installed = $installed
