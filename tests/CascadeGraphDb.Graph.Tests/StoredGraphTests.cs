using System.IO.Compression;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>Figure 2 as each format version synced it. They stand for users' graphs: never rewrite one.</summary>
public class StoredGraphTests
{
    public static TheoryData<int> Versions => [.. Enumerable.Range(1, CascadeStore.FormatVersion)];

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task A_graph_of_every_version_is_read_unchanged_and_can_be_worked_on(int version)
    {
        await using var graph = Stored(version);
        graph.Client = new Watched(graph.Engine, request => Assert.True(request.ReadOnly, request.Name));
        var expected = Networks.PaperFigures().AnalyzeAll(new(), result => result);

        var stored = await graph.Use(store => store.ReadResultsAsync().ToListAsync().AsTask());
        var status = await graph.Use(store => store.ReadStatusAsync());
        var top = await graph.Use(store => store.QueryAsync(NamedQuery.Find("top-stories")));

        Assert.Equal(12, status.Stories);
        Assert.NotEmpty(top.Rows);
        Assert.Equal(
            expected.SelectMany(story => story.Activations).SelectMany(voter => voter.Vector),
            stored.SelectMany(story => story.Activations).SelectMany(voter => voter.Vector));
        graph.Client = graph.Engine;
        Assert.Equal(new LoadSummary(0, 0, 0, 0), await graph.Load(Networks.PaperFigures()));
        await graph.Compute();
        await graph.AssertHolds(Networks.PaperFigures());
        Assert.Equal(0, (await graph.Compute(new() { Verify = true })).StoriesComputed);
        Assert.Equal(12, (await graph.Compute(new() { Cascades = new() { Alpha = 1 } })).StoriesComputed);
        await graph.AssertHolds(Networks.PaperFigures(), new() { Alpha = 1 });
    }

    [Fact]
    public async Task An_upgrade_that_is_killed_again_and_again_ends_whole_and_keeps_what_users_added()
    {
        await using var graph = Stored(1);
        await graph.Cypher("MATCH (n) WHERE n:Story OR n:Cascade SET n.anomalyScore = 1.5, n.flagged = 'mine'");
        await graph.Cypher("MATCH (a:Activation) SET a.note = 'mine' CREATE (:Note)-[:ABOUT]->(a)");
        const string Added = "(n) WHERE (n.anomalyScore = 1.5 AND n.flagged = 'mine') OR n.note = 'mine'";
        var before = (await graph.Count(Added), await graph.Count("()-[:ABOUT]->(:Activation)"));
        List<string> warnings = [];
        graph.Options = graph.Options with { Warn = warnings.Add };

        int statements = 0;
        do
        {
            graph.Client = Watched.KilledAfter(graph.Engine, ++statements);
        }
        while (await Record.ExceptionAsync(() => graph.Compute()) is GraphException { Message: "Killed." });

        await graph.AssertHolds(Networks.PaperFigures());
        Assert.Equal(before, (await graph.Count(Added), await graph.Count("()-[:ABOUT]->(:Activation)")));
        Assert.Contains(warnings, line => line.Contains("from format 1 to 2", StringComparison.Ordinal));
        await using var fresh = await TestGraph.Synced(Networks.PaperFigures());
        Assert.Equal(await Schema(fresh), await Schema(graph));
    }

    [Fact]
    public async Task Migrations_run_in_order_and_the_finished_ones_only_once()
    {
        await using var graph = Stored(1);
        await graph.Cypher("MATCH (info:CascadeInfo) SET info.formatVersion = 0");
        using var connection = new Connection(graph.Engine, new());
        var session = new Session(connection, new());
        List<int> ran = [];
        var upgrader = new Upgrader(session, [Step(1), Step(2)]);
        var first = (await GraphInfo.ReadAsync(session, default))!;

        await Assert.ThrowsAsync<IOException>(() => upgrader.RunAsync(first, default));
        await upgrader.RunAsync((await GraphInfo.ReadAsync(session, default))!, default);
        Assert.Equal([1, 2, 2], ran);

        // A worker that lags behind does not set the format back.
        await new Upgrader(session, [Step(1)]).RunAsync(first, default);
        Assert.True((await GraphInfo.ReadAsync(session, default))!.IsCurrent);
        Assert.Equal(Enumerable.Range(2, CascadeStore.FormatVersion - 1), Migration.All.Select(step => step.Format));

        Migration Step(int format) => new(format, "a test", (_, _) =>
        {
            ran.Add(format);
            return ran is [1, 2] ? throw new IOException() : Task.CompletedTask;
        });
    }

    [Fact]
    public async Task Two_workers_may_start_on_an_old_import_together()
    {
        await using var graph = Stored(1);
        await graph.Cypher("MATCH (info:CascadeInfo) SET info.installed = false");
        await graph.Cypher("MATCH (state:CascadeState) SET state.publishedBy = 'import'");
        await graph.Cypher("MATCH (n) WHERE n.timeToDepth = [] REMOVE n.timeToDepth");
        using var first = await CascadeStore.OpenAsync(graph.Engine);
        using var second = await CascadeStore.OpenAsync(graph.Engine);
        using var late = await CascadeStore.OpenAsync(graph.Engine);

        await Task.WhenAll(first.InstallAsync(), second.InstallAsync());
        await first.ComputeAsync();

        Assert.Equal(0, (await late.ComputeAsync()).StoriesComputed);
        await graph.AssertHolds(Networks.PaperFigures());
    }

    [Theory]
    [InlineData("Story", "anomalyFlagged")]
    [InlineData("Activation", "delay")]
    public async Task A_property_with_the_name_of_a_new_column_stays_the_users(string label, string name)
    {
        await using var graph = Stored(1);
        await graph.Cypher($"MATCH (n:{label}) SET n.{name} = 7.5");
        var (before, nodes) = (await graph.Snapshot(), await graph.Count($"(n:{label})"));

        var stored = await graph.Use(store => store.ReadResultsAsync().ToListAsync().AsTask());
        var refusal = await Assert.ThrowsAsync<InputException>(() => graph.Compute());

        Assert.DoesNotContain(TableText.Of(stored), line => line.Contains($"{name}=7.5", StringComparison.Ordinal));
        Assert.Equal(before, await graph.Snapshot());
        await graph.Cypher(refusal.Message[refusal.Message.IndexOf("MATCH", StringComparison.Ordinal)..]);
        await graph.Compute();
        await graph.AssertHolds(Networks.PaperFigures());
        Assert.Equal(nodes, await graph.Count($"(n:{label}) WHERE n.own_{name} = 7.5"));
    }

    [Fact]
    public async Task Uninstalling_an_old_graph_removes_only_what_its_release_wrote()
    {
        await using var graph = Stored(1);
        await graph.Cypher("MATCH (story:Story) SET story.anomalyFlagged = 'mine'");

        await graph.Use(store => store.UninstallAsync());

        var names = await graph.Cypher("MATCH (n) UNWIND keys(n) AS name RETURN DISTINCT name ORDER BY name");
        Assert.Equal([["anomalyFlagged"], ["id"]], names);
        Assert.Empty(await graph.Cypher("SHOW INDEXES"));
    }

    private static async Task<List<string>> Schema(TestGraph graph) =>
    [
        .. (await graph.Cypher("SHOW INDEXES")).Select(index => string.Join(' ', index)).Order(),
        .. (await graph.Cypher("MATCH (info:CascadeInfo) UNWIND info.claimed AS name RETURN info.formatVersion, name"))
            .Select(claim => string.Join(' ', claim)).Order(),
    ];

    private static TestGraph Stored(int version)
    {
        var graph = new TestGraph();
        var path = Repository.PathOf("tests", "CascadeGraphDb.Graph.Tests", "Stored", $"format-{version}.grafeo.gz");
        using var stored = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        using var copy = File.Create(Path.Combine(graph.Folder, "graph.grafeo"));
        stored.CopyTo(copy);
        return graph;
    }
}
