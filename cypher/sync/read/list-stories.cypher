MATCH (state:CascadeState)-[:STATE_OF]->(:Story)
WHERE state.publishedBy IS NOT NULL
RETURN state.storyKey AS id, state.components + 10 * state.results AS weight
