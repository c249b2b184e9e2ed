namespace CascadeGraphDb.Graph;

/// <summary>
/// Tells Neo4j's planner when the graph has outgrown its statistics, or lookups by id may turn into scans. That also
/// empties the plan cache of everyone else on the database, so it is done only after a doubling.
/// </summary>
internal static class Replanner
{
    public const string StatementName = "schema/planner/replan";

    /// <summary>Does some work, and has the planner look again if that doubled the users, stories or states.</summary>
    public static async Task<T> AroundAsync<T>(Session session, Func<Task<T>> work, CancellationToken cancellation)
    {
        IEnumerable<long> before = await CountAsync();
        T result = await work();
        if (before.Zip(await CountAsync(), (old, now) => now > old && now >= 2 * old).Contains(true))
        {
            await ReplanAsync(session, cancellation);
        }

        return result;

        async Task<IEnumerable<long>> CountAsync() =>
            (await session.RunAsync("schema/planner/count-nodes", null, cancellation))[0].Cast<long>();
    }

    private static async Task ReplanAsync(Session session, CancellationToken cancellation)
    {
        // Sent as a write, to reach the member of a cluster that plans our writes.
        var (name, text, _) = Statement.Load(StatementName, session.Mapping);
        var request = new CypherRequest(name, text, CypherJson.Encode(new Values()), ReadOnly: false);
        try
        {
            await session.Connection.RunOnceAsync(request, urgent: false, cancellation);
        }
        catch (GraphException)
        {
            // It takes an administrator, and only speed is at stake.
        }
    }
}
