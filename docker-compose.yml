# Neo4j and the worker. Put NEO4J_PASSWORD=... in a file named .env (8 characters or more, with no slash), then:
#   docker compose up --detach --build
#   docker compose cp votes.csv worker:/inbox/
services:
  neo4j:
    image: neo4j:5.26
    environment:
      NEO4J_AUTH: "neo4j/${NEO4J_PASSWORD:?Set NEO4J_PASSWORD in .env}"
      NEO4J_server_memory_heap_initial__size: 2g
      NEO4J_server_memory_heap_max__size: 2g
      NEO4J_server_memory_pagecache_size: 1g
    ports:
      - "127.0.0.1:7474:7474"
      - "127.0.0.1:7687:7687"
    volumes:
      - neo4j-data:/data
    healthcheck:
      # The ports open before the database does, so only a query shows that it is ready.
      test: ["CMD-SHELL", "NEO4J_USERNAME=neo4j NEO4J_PASSWORD=\"$${NEO4J_AUTH#*/}\" cypher-shell 'RETURN 1'"]
      interval: 10s
      timeout: 20s
      retries: 6
      start_period: 60s
    stop_grace_period: 2m
    restart: unless-stopped

  worker:
    build: .
    image: cascadegraph:1.0.0
    depends_on:
      neo4j:
        condition: service_healthy
    environment:
      NEO4J_URI: bolt://neo4j:7687
      NEO4J_PASSWORD: "${NEO4J_PASSWORD:?Set NEO4J_PASSWORD in .env}"
      CASCADEGRAPH_EVERY: "${CASCADEGRAPH_EVERY:-1m}"
      CASCADEGRAPH_WATCH: /inbox
      # Every address inside the container. The port below is published on the host's loopback alone.
      CASCADEGRAPH_LISTEN: 0.0.0.0:9464
    ports:
      - "127.0.0.1:9464:9464"
    volumes:
      - inbox:/inbox
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    stop_grace_period: 30s
    restart: unless-stopped

volumes:
  neo4j-data:
  inbox:
