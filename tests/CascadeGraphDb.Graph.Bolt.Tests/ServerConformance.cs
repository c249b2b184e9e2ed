using System.Security.Cryptography;
using CascadeGraphDb.Graph.Tests;
using DotNet.Testcontainers.Builders;
using Testcontainers.Neo4j;

namespace CascadeGraphDb.Graph.Bolt.Tests;

[Collection(nameof(DockerNeo4j))]
public sealed class BoltConformance(DockerNeo4j docker) : ConformanceSuite
{
    protected override Neo4jServer Server => TestServer.IsNamed ? TestServer.Named(bolt: true) : docker.Bolt;

    protected override ICypherClient Connect(Neo4jServer server) => new BoltClient(server);
}

/// <summary>
/// A server at NEO4J_TEST_URI is tested over HTTP by CascadeGraphDb.Graph.Tests, which needs no package.
/// </summary>
[Collection(nameof(DockerNeo4j))]
public sealed class QueryApiInDockerConformance(DockerNeo4j docker) : ConformanceSuite
{
    protected override Neo4jServer Server => docker.Http;

    protected override ICypherClient Connect(Neo4jServer server) => new QueryApiClient(server);
}

/// <summary>One throwaway server for both protocols, unless NEO4J_TEST_URI names another.</summary>
public sealed class DockerNeo4j : IAsyncLifetime
{
    private readonly string _password = RandomNumberGenerator.GetHexString(24);
    private Neo4jContainer? _container;

    // Not neo4j://, whose routing table would name the port inside the container.
    public Neo4jServer Bolt => At("bolt", Neo4jBuilder.Neo4jBoltPort);

    public Neo4jServer Http => At("http", Neo4jBuilder.Neo4jHttpPort);

    public async ValueTask InitializeAsync()
    {
        if (TestServer.IsNamed)
        {
            return;
        }

        try
        {
            _container = new Neo4jBuilder("neo4j:5.26").WithEnvironment("NEO4J_AUTH", $"neo4j/{_password}").Build();
        }
        catch (DockerUnavailableException)
        {
            return;
        }

        await _container.StartAsync();
    }

    public ValueTask DisposeAsync() => _container?.DisposeAsync() ?? ValueTask.CompletedTask;

    private Neo4jServer At(string scheme, ushort port)
    {
        Assert.SkipWhen(TestServer.IsNamed, "NEO4J_TEST_URI names a server, so none is started in Docker.");
        Assert.SkipWhen(_container is null, "This needs Docker, or NEO4J_TEST_URI.");
        return new($"{scheme}://{_container.Hostname}:{_container.GetMappedPublicPort(port)}") { Password = _password };
    }
}

[CollectionDefinition(nameof(DockerNeo4j))]
public sealed class OneServer : ICollectionFixture<DockerNeo4j>;
