CREATE CONSTRAINT cascadegraph_run_shard IF NOT EXISTS FOR (run:CascadeRun) REQUIRE run.shard IS UNIQUE
