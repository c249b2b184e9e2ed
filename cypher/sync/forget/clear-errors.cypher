// Needs no lock: at worst it replaces an error that was written in the same moment.
CALL () {
  MATCH (state:CascadeState)
  WHERE state.error IS NOT NULL AND any(name IN $names WHERE state.error CONTAINS name)
  SET state.error = $error
}
CALL () {
  MATCH (run:CascadeRun)
  WHERE run.error IS NOT NULL AND any(name IN $names WHERE run.error CONTAINS name)
  SET run.error = $error
}
