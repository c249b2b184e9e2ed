MATCH (state:CascadeState)
RETURN count(state) AS states
