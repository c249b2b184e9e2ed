name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  tests:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      # Ubuntu 24.04 keeps user namespaces from programs without an AppArmor profile, and Chromium's sandbox needs them.
      - run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: bash .ci/run

  conformance:
    name: Neo4j 5.26 at ${{ matrix.uri }}
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        include:
          - uri: http://localhost:7474
            project: tests/CascadeGraphDb.Graph.Tests
            suite: QueryApiConformance
          - uri: bolt://localhost:7687
            project: tests/CascadeGraphDb.Graph.Bolt.Tests
            suite: BoltConformance
          - uri: neo4j://localhost:7687
            project: tests/CascadeGraphDb.Graph.Bolt.Tests
            suite: BoltConformance
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Run the suite against the compose file's server
        env:
          NEO4J_TEST_URI: ${{ matrix.uri }}
        run: |
          NEO4J_PASSWORD=$(openssl rand -hex 16)
          export NEO4J_PASSWORD NEO4J_TEST_PASSWORD=$NEO4J_PASSWORD
          docker compose up --detach --wait neo4j
          dotnet test ${{ matrix.project }} --filter ${{ matrix.suite }}

  bolt:
    name: The Bolt build, on Testcontainers and as an image
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet test tests/CascadeGraphDb.Graph.Bolt.Tests
      - name: Run the worker's image once
        run: |
          NEO4J_PASSWORD=$(openssl rand -hex 16)
          export NEO4J_PASSWORD
          docker compose run --build --rm worker worker --once
