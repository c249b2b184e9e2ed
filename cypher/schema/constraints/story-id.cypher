CREATE CONSTRAINT cascadegraph_story_id IF NOT EXISTS FOR (story:Story) REQUIRE story.id IS UNIQUE
