using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>The one place that knows whether this build has Neo4j.Driver.</summary>
internal static class BoltSupport
{
    /// <summary>The driver for a Bolt address, if there is one, and otherwise the Query API.</summary>
    public static ICypherClient Connect(Neo4jServer server, Action<string>? notify)
    {
#if BOLT
        if (server.IsBolt)
        {
            return new CascadeGraphDb.Graph.Bolt.BoltClient(server);
        }

#endif
        return new QueryApiClient(server) { Notify = notify };
    }
}
