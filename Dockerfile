# The worker, with Bolt. It has no Node.js, so it works on a Neo4j server and not on the embedded graph.
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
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
