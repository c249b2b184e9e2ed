CREATE INDEX cascadegraph_activation_user IF NOT EXISTS
FOR (activation:Activation) ON (activation.storyId, activation.userId)
