CREATE INDEX cascadegraph_pending_cascade_story IF NOT EXISTS FOR (cascade:PendingCascade) ON (cascade.storyId)
