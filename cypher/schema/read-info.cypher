MATCH (info:CascadeInfo {name: 'cascadegraph'})
RETURN info.formatVersion AS formatVersion, info.mapping AS mapping, info.installed AS installed,
  info.options AS options, info.claimed AS claimed
