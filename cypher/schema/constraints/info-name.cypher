CREATE CONSTRAINT cascadegraph_info_name IF NOT EXISTS FOR (info:CascadeInfo) REQUIRE info.name IS UNIQUE
