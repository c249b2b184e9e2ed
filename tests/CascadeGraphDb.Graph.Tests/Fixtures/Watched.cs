namespace CascadeGraphDb.Graph.Tests;

/// <summary>Shows each request to a test before the graph gets it. What the test throws is the answer.</summary>
internal sealed class Watched(ICypherClient inner, Action<CypherRequest> see) : ICypherClient
{
    public bool IsExclusive => inner.IsExclusive;

    /// <summary>Dies, as a killed process does, once this many statements have been sent.</summary>
    public static Watched KilledAfter(ICypherClient inner, int statements) => new(inner, _ =>
    {
        if (Interlocked.Decrement(ref statements) < 0)
        {
            throw new GraphException(GraphFault.Blocked, "Killed.");
        }
    });

    public Task<CypherResult> RunAsync(CypherRequest request, CancellationToken cancellation)
    {
        see(request);
        return inner.RunAsync(request, cancellation);
    }

    public ValueTask DisposeAsync() => default;
}
