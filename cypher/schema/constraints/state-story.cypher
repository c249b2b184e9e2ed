CREATE CONSTRAINT cascadegraph_state_story IF NOT EXISTS FOR (state:CascadeState) REQUIRE state.storyKey IS UNIQUE
