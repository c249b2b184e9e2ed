namespace CascadeGraphDb.Graph;

/// <summary>Finds the Query API that goes with a Bolt address.</summary>
internal static class Discovery
{
    private const int BoltPort = 7687;

    /// <summary>Always on the same host, and never plain for an encrypted address.</summary>
    public static Uri HttpAddressOf(Neo4jServer server)
    {
        string host = server.Address.Host;
        bool isAura = host.TrimEnd('.').EndsWith(".neo4j.io", StringComparison.OrdinalIgnoreCase);
        return !server.IsBolt ? server.Address
            : new Uri(isAura ? $"https://{host}" : server.IsEncrypted ? $"https://{host}:7473" : $"http://{host}:7474");
    }

    /// <summary>
    /// A host may run several servers, so the one at the usual HTTP port must own up to our Bolt port before it is
    /// sent a password or a write. Its host name proves nothing: a container calls itself localhost.
    /// </summary>
    public static async Task VerifyAsync(Neo4jServer server, HttpRoute route, CancellationToken cancellation)
    {
        string advice = $"That is where {server} would have its Query API. "
            + "Give the server's HTTP address as Neo4jServer.Address, or build with the Bolt driver.";
        Reply? document;
        try
        {
            (var status, document) = await route.GetRootAsync(cancellation);
            if (route.Unexpected(status) is { Fault: GraphFault.Unavailable } passing)
            {
                throw passing;
            }
        }
        catch (GraphException exception) when (exception is { Fault: GraphFault.Unavailable, IsTimeout: false })
        {
            throw new GraphException(exception.Fault, $"{exception.Message.TrimEnd('.')}. {advice}");
        }

        int[] ports = [.. (document?.BoltAddresses ?? []).Select(PortOf).Distinct()];
        if (!ports.Contains(PortOf(server.Address)))
        {
            string found = ports is []
                ? "does not answer as a Neo4j server with Bolt"
                : $"is a server with the Bolt port {string.Join(" and ", ports)}, not {PortOf(server.Address)}";
            throw new GraphException(GraphFault.Blocked, $"{route} {found}, so it was sent no login. {advice}");
        }
    }

    private static int PortOf(Uri bolt) => bolt.Port < 0 ? BoltPort : bolt.Port;
}
