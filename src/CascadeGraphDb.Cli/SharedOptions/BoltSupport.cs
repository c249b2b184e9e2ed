using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>The one place that knows whether this build has Neo4j.Driver.</summary>
internal static class BoltSupport
{
#if BOLT
    public static Neo4jServer Require(Neo4jServer server) => server;

    public static ICypherClient Connect(Neo4jServer server) => new CascadeGraphDb.Graph.Bolt.BoltClient(server);
#else
    public static Neo4jServer Require(Neo4jServer server) => throw Missing(server);

    public static ICypherClient Connect(Neo4jServer server) => throw Missing(server);

    private static Engine.InputException Missing(Neo4jServer server)
    {
        string host = server.Address.Host;
        string http = !server.Address.Scheme.Contains('+', StringComparison.Ordinal) ? $"http://{host}:7474"
            : host.EndsWith(".neo4j.io", StringComparison.Ordinal) ? $"https://{host}"
            : $"https://{host}:7473";
        return new(
            "This build has no Bolt driver. "
            + $"Use the server's HTTP address, such as --uri {http}, or build with -p:WithBolt=true.");
    }
#endif
}
