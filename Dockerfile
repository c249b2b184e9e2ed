# The worker, with Bolt. It has no Node.js, so it works on a Neo4j server and not on the embedded graph.
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
# The build bundles the explorer's page with Node.js and npm.
COPY --from=node:22-bookworm-slim /usr/local/bin/node /usr/local/bin/node
COPY --from=node:22-bookworm-slim /usr/local/lib/node_modules/npm /usr/local/lib/node_modules/npm
RUN ln -s ../lib/node_modules/npm/bin/npm-cli.js /usr/local/bin/npm
WORKDIR /source
COPY . .
RUN dotnet publish src/CascadeGraphDb.Cli --configuration Release -p:WithBolt=true --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
RUN ln -s /app/cascadegraph /usr/local/bin/cascadegraph && install -d -o 1654 -g 1654 /inbox
# The base image's user "app", by number, so that Kubernetes can tell that it is not root.
USER 1654:1654
WORKDIR /tmp
ENTRYPOINT ["cascadegraph"]
CMD ["worker"]
