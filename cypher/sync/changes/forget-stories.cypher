UNWIND $rows AS id
MATCH (state:CascadeState {storyKey: id})
DETACH DELETE state
