UNWIND $rows AS id
MATCH (state:CascadeState {storyKey: id})-[:STATE_OF]->(:Story)
WHERE state.publishedBy IS NOT NULL
RETURN state.storyKey AS id, state.components + 10 * state.results AS weight
