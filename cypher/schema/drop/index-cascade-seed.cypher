DROP INDEX cascadegraph_cascade_seed IF EXISTS
