DROP INDEX cascadegraph_cascade_story IF EXISTS
