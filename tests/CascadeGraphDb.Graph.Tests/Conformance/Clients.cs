namespace CascadeGraphDb.Graph.Tests;

/// <summary>One database for the whole suite, as on a server, so that the cleaning up is put to the test too.</summary>
public sealed class EmbeddedConformance(EmbeddedConformance.Database database)
    : ConformanceSuite, IClassFixture<EmbeddedConformance.Database>
{
    protected override Neo4jServer? Server => null;

    // The wrapper keeps the engine open from one test to the next.
    protected override ICypherClient Connect(Neo4jServer? server) =>
        new SteppedClient(database.Graph.Engine, _ => Task.CompletedTask);

    public sealed class Database : IAsyncDisposable
    {
        internal TestGraph Graph { get; } = new();

        public ValueTask DisposeAsync() => Graph.DisposeAsync();
    }
}

public sealed class QueryApiConformance : ConformanceSuite
{
    protected override Neo4jServer Server => TestServer.Named(bolt: false);

    protected override ICypherClient Connect(Neo4jServer server) => new QueryApiClient(server);
}
