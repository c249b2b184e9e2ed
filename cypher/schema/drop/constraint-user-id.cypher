DROP CONSTRAINT cascadegraph_user_id IF EXISTS
