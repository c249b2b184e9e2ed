CREATE INDEX cascadegraph_cascade_story IF NOT EXISTS FOR (cascade:Cascade) ON (cascade.storyId)
