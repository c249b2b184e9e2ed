namespace CascadeGraphDb.Graph.Tests;

/// <summary>The server that NEO4J_TEST_URI names. NEO4J_URI is never heeded, since that one may be in use.</summary>
internal static class TestServer
{
    public static bool IsNamed => Variable("URI") is not null;

    /// <summary>Skips the test unless there is one, for this protocol.</summary>
    public static Neo4jServer Named(bool bolt)
    {
        Assert.SkipUnless(IsNamed, "This needs NEO4J_TEST_URI, or Docker and -p:WithBolt=true.");
        var server = new Neo4jServer(Variable("URI"))
        {
            UserName = Variable("USERNAME") ?? "neo4j",
            Password = Variable("PASSWORD"),
            Database = Variable("DATABASE") ?? "neo4j",
        };
        Assert.SkipUnless(
            server.IsBolt == bolt, "NEO4J_TEST_URI is for the other protocol. Bolt needs -p:WithBolt=true.");
        return server;
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable($"NEO4J_TEST_{name}") is { Length: > 0 } value ? value : null;
}
