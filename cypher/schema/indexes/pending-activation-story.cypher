CREATE INDEX cascadegraph_pending_activation_story IF NOT EXISTS
FOR (activation:PendingActivation) ON (activation.storyId)
