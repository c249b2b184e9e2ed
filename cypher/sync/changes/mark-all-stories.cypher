MATCH (state:CascadeState)
SET state.status = 'changed'
