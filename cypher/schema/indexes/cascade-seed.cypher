CREATE INDEX cascadegraph_cascade_seed IF NOT EXISTS FOR (cascade:Cascade) ON (cascade.seedId)
