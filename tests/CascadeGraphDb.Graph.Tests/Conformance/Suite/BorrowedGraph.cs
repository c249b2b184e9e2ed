using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>An empty database, lent to one test and handed back empty.</summary>
internal sealed class BorrowedGraph : IAsyncDisposable
{
    private BorrowedGraph(ICypherClient client) => Client = client;

    public ICypherClient Client { get; }

    public StoreOptions Options { get; set; } = new();

    /// <summary>Only an empty database yields one of these, so nothing else is ever cleaned up.</summary>
    public static async Task<BorrowedGraph> Claim(ICypherClient client)
    {
        var graph = new BorrowedGraph(client);
        return await graph.Count("(n)") is > 0 and var nodes
            ? throw new InvalidOperationException(
                $"The database holds {nodes} nodes. The conformance suite writes and deletes: it needs an empty one.")
            : graph;
    }

    /// <summary>Opens a store of its own, as a run of the tool does.</summary>
    public async Task<T> Use<T>(Func<CascadeStore, Task<T>> work, ICypherClient? through = null)
    {
        using var store = await CascadeStore.OpenAsync(through ?? Client, Options);
        return await work(store);
    }

    public Task<LoadSummary> Load(Network network) => Use(store => store.LoadAsync(network));

    public async Task<ComputeSummary> Compute(ComputeOptions? options = null, ICypherClient? through = null)
    {
        var summary = await Use(store => store.ComputeAsync(options), through);
        Assert.Empty(summary.Failures);
        return summary;
    }

    public async Task<IReadOnlyList<IReadOnlyList<object>>> Cypher(string statement, params (string, object)[] values)
    {
        var request = new CypherRequest("test", statement, CypherJson.Encode(values.ToDictionary()), ReadOnly: false);
        return (await Client.RunAsync(request, default)).Rows;
    }

    public async Task<long> Count(string pattern) => (long)(await Cypher($"MATCH {pattern} RETURN count(*)"))[0][0];

    /// <summary>Asserts that the results are the engine's for this network, and that none are left over.</summary>
    public async Task AssertHolds(Network network, CascadeOptions? options = null)
    {
        var expected = network.AnalyzeAll(options ?? new(), result => result);
        Assert.Equal(
            TableText.Of(expected), TableText.Of(await Use(store => store.ReadResultsAsync().ToListAsync().AsTask())));
        Assert.Equal(expected.Sum(story => story.Activations.Count), await Count("()-[:ACTIVATED_AS]->(:Activation)"));
        Assert.Equal(expected.Sum(story => story.Cascades.Count), await Count("(:Cascade)-[:SEEDED_BY]->()"));
        Assert.Equal(0, await Count("(n) WHERE n:PendingActivation OR n:PendingCascade OR n:RetiredResult"));
    }

    // By label, so that even what someone else wrote in the meantime is most likely spared.
    public async ValueTask DisposeAsync()
    {
        await Use(store => store.UninstallAsync());
        await Cypher("""
            MATCH (n) WHERE n:User OR n:Story OR n:`Odd Person` OR n:Post OR n:Probe OR n:CascadeLease
              OR n:CascadeForgotten
            DETACH DELETE n
            """);
    }
}

/// <summary>Lets a test step in around each statement.</summary>
internal sealed class SteppedClient(ICypherClient inner, Func<CypherRequest, Task> before) : ICypherClient
{
    public bool IsExclusive => inner.IsExclusive;

    public async Task<CypherResult> RunAsync(CypherRequest request, CancellationToken cancellation)
    {
        await before(request);
        return await inner.RunAsync(request, cancellation);
    }

    public Task<bool> PurgeAsync(CancellationToken cancellation) => inner.PurgeAsync(cancellation);

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;
}
