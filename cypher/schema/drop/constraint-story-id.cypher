DROP CONSTRAINT cascadegraph_story_id IF EXISTS
