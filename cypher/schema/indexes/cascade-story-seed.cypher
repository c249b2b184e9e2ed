CREATE INDEX cascadegraph_cascade_story_seed IF NOT EXISTS FOR (cascade:Cascade) ON (cascade.storyId, cascade.seedId)
