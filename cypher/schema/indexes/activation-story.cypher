CREATE INDEX cascadegraph_activation_story IF NOT EXISTS FOR (activation:Activation) ON (activation.storyId)
