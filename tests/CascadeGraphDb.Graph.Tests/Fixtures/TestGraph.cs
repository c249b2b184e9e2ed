using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>A new embedded graph. Each call opens a store of its own, as a run of the tool does.</summary>
internal sealed class TestGraph : IAsyncDisposable
{
    private readonly TempFolder _folder = new();

    public TestGraph() => Engine = new EmbeddedClient(_folder.Root);

    public EmbeddedClient Engine { get; }

    public string Folder => _folder.Root;

    /// <summary>What stores talk to. The test's own Cypher always goes straight to the engine.</summary>
    public ICypherClient Client { get => field ?? Engine; set; }

    public StoreOptions Options { get; set; } = new() { RetryDelay = TimeSpan.Zero };

    public static async Task<TestGraph> Synced(Network network, ComputeOptions? options = null)
    {
        var graph = new TestGraph();
        await graph.Load(network);
        Assert.Empty((await graph.Compute(options)).Failures);
        return graph;
    }

    public async Task<T> Use<T>(Func<CascadeStore, Task<T>> work)
    {
        using var store = await CascadeStore.OpenAsync(Client, Options);
        return await work(store);
    }

    public Task<LoadSummary> Load(Network network) => Use(store => store.LoadAsync(network));

    public Task<ComputeSummary> Compute(ComputeOptions? options = null) => Use(store => store.ComputeAsync(options));

    public async Task<IReadOnlyList<IReadOnlyList<object>>> Cypher(
        string statement, params (string, object)[] parameters)
    {
        var json = CypherJson.Encode(parameters.ToDictionary());
        return (await Engine.RunAsync(new CypherRequest("test", statement, json, false), default)).Rows;
    }

    public async Task<long> Count(string pattern) => (long)(await Cypher($"MATCH {pattern} RETURN count(*)"))[0][0];

    /// <summary>Every node and relationship with its properties, in a fixed order.</summary>
    public async Task<List<string>> Snapshot() =>
    [
        .. (await Cypher("MATCH (n) RETURN n")).Concat(await Cypher("MATCH ()-[r]->() RETURN r"))
            .Select(row => System.Text.Encoding.UTF8.GetString(CypherJson.Encode(row).Span))
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>
    /// Asserts that the graph holds exactly the engine's results for this network, and nothing left over.
    /// </summary>
    public async Task AssertHolds(Network network, CascadeOptions? options = null)
    {
        var expected = network.AnalyzeAll(options ?? new(), result => result);
        using var store = await CascadeStore.OpenAsync(Engine);
        var stored = await store.ReadResultsAsync().ToListAsync();
        Assert.Equal(TableText.Of(expected), TableText.Of(stored));

        var labels = store.Mapping.LabelPrefix;
        var activations = expected.Sum(story => story.Activations.Count);
        var cascades = expected.Sum(story => story.Cascades.Count);
        string unpublished =
            $"(n) WHERE n:{labels}PendingActivation OR n:{labels}PendingCascade OR n:{labels}RetiredResult";
        Assert.Equal(0, await Count(unpublished));
        Assert.Equal(activations, await Count($"(n:{labels}Activation)"));
        Assert.Equal(activations, await Count("()-[:ACTIVATED_AS]->()"));
        Assert.Equal(activations + cascades, await Count("()-[:IN_STORY]->()"));
        Assert.Equal(
            cascades, await Count("(c)-[:SEEDED_BY]->(a) WHERE a.userId = c.seedId AND a.storyId = c.storyId"));
        var edges = await Cypher("MATCH (p)-[:INFLUENCED]->(c) RETURN c.storyId, p.userId, c.userId");
        Assert.Equal(
            expected.SelectMany(story => story.Activations.SelectMany((child, member) => story
                .InfluencerIds(member, store.LastInfluence ?? default)
                .Select(parent => $"{child.StoryId} {parent} {child.UserId}"))).Order(StringComparer.Ordinal),
            edges.Select(edge => string.Join(' ', edge)).Order(StringComparer.Ordinal));
        Assert.Equal(0, await Count("(n) WHERE coalesce(n.edit, n.parents, n.userKey, n.seed) IS NOT NULL"));

        var totals = new UserTotals();
        expected.SelectMany(story => story.Cascades).ToList().ForEach(totals.Add);
        var users = await Cypher(store.Mapping.Apply("""
            MATCH (user:User) WHERE user.cascadesSeeded IS NOT NULL
            RETURN toString(user.id), user.cascadesSeeded, user.reach, user.influence
            """));
        Assert.Equal(
            totals.ToList()
                .Select(user => $"{user.UserId} {user.CascadesSeeded} {user.Reach} {user.Influence:F6}")
                .Order(),
            users.Select(user => $"{user[0]} {user[1]} {user[2]} {user[3]:F6}").Order());
    }

    public async ValueTask DisposeAsync()
    {
        await Engine.DisposeAsync();
        _folder.Dispose();
    }
}

/// <summary>Result tables as lines of text, to compare.</summary>
internal sealed class TableText(Table table, List<string> lines) : IRowSink
{
    public static List<string> Of(IEnumerable<IStoryRows> stories)
    {
        List<string> lines = [];
        foreach (var story in stories)
        {
            foreach (var table in ResultTables.All)
            {
                story.WriteRows(table, new TableText(table, lines));
            }
        }

        return lines;
    }

    // Ten digits: a value out of a double's range is stored as its logarithm, which rounds it.
    public void Add(ReadOnlySpan<Cell> row) => lines.Add(string.Join(' ', row.ToArray().Zip(
        table.Columns,
        (cell, column) => $"{column.Name}=" + (cell.IsEmpty ? "" : column.Type switch
        {
            ColumnType.Text => cell.Text,
            ColumnType.Real => $"{cell.Real:G10}",
            ColumnType.Reals => string.Join(';', cell.Reals),
            _ => $"{cell.Whole}",
        }))));
}
