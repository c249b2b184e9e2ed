using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>The options and the results version that a graph remembers, and what a run says of them.</summary>
public class ComputeSettingsTests
{
    private static readonly ComputeOptions Unusual = new()
    {
        Cascades = new()
        {
            Alpha = 0.3,
            MaxDelay = TimeSpan.FromDays(7),
            ParentRule = ParentRule.Latest,
            EarlyVotes = 2,
        },
        Influence = InfluenceEdges.All,
    };

    [Fact]
    public async Task Changing_the_stored_options_warns_before_any_result_is_written()
    {
        var first = new ComputeOptions { Cascades = new() { Alpha = 0.3 } };
        await using var graph = await TestGraph.Synced(new Sample().Network, first);
        List<string> events = [];
        graph.Options = graph.Options with { Warn = events.Add };
        graph.Client = new Watched(graph.Engine, request => events.Add(request.Name));

        Assert.Equal(2, (await graph.Compute()).StoriesComputed);

        var warning = Assert.Single(events, line => line.Contains(' ', StringComparison.Ordinal));
        Assert.Matches("with CascadeOptions.Alpha 0.3.* to CascadeOptions.Alpha 0.5", warning);
        Assert.True(events.IndexOf(warning) < events.IndexOf("sync/runs/record-options"));
    }

    [Fact]
    public async Task Kept_options_are_all_the_stored_ones()
    {
        var sample = new Sample();
        await using var graph = await TestGraph.Synced(sample.Network, Unusual with { KeepOptions = true });
        List<string> warnings = [];
        graph.Options = graph.Options with { Warn = warnings.Add };
        await sample.Vote(graph, "lurker", "s1", 50);

        Assert.Equal(1, (await graph.Compute(new() { KeepOptions = true })).StoriesComputed);

        Assert.Empty(warnings);
        await graph.AssertHolds(sample.Network, Unusual.Cascades);
        var last = await graph.Use(store => Task.FromResult((store.LastOptions, store.LastInfluence)));
        Assert.Equal((Unusual.Cascades, InfluenceEdges.All), last);
        await graph.Compute(new() { KeepOptions = true, Cascades = new() { Alpha = 1 } });
        Assert.EndsWith("in place of CascadeOptions.Alpha 1.", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_named_story_leaves_no_mixed_options_unsaid_and_must_be_in_the_shard()
    {
        await using var graph = await TestGraph.Synced(new Sample().Network, Unusual);
        List<string> warnings = [];
        graph.Options = graph.Options with { Warn = warnings.Add };
        var other = new Shard(new Shard(0, 2).Contains("s1") ? 1 : 0, 2);

        await graph.Compute(new() { Stories = ["s1"] });
        var error = await Assert.ThrowsAsync<InputException>(
            () => graph.Compute(new() { Stories = ["s1"], Shard = other }));

        Assert.Matches("MaxDelay 7d .*mixed", Assert.Single(warnings));
        Assert.Contains($"is in shard {1 - other.Index}/2", error.Message, StringComparison.Ordinal);
        Assert.Equal(1, (await graph.Use(store => store.ReadStatusAsync())).Backlog);
    }

    [Fact]
    public async Task An_upgrade_keeps_every_node_of_a_story_larger_than_a_batch_and_findings_whose_inputs_stand()
    {
        var sample = Sample.Grown(200, seeds: 20);
        sample.Votes.AddRange([("u0", "grown", 1), ("u20", "grown", 2)]);
        await using var graph = await TestGraph.Synced(sample.Network);
        await graph.Cypher(
            "MATCH (s:CascadeState) SET s.fingerprint = split(s.fingerprint, '-v')[0], s.options = '{}'");
        await graph.Cypher("MATCH (n) WHERE n:Story OR n:Cascade SET n.anomalyScore = 1.5, n.community = 9.5");
        await graph.Cypher("MATCH (a:Activation) REMOVE a.delay");
        await sample.Vote(graph, "u21", "grown", 3);
        const string Nodes = "MATCH (n {storyId: 's'}) RETURN id(n) AS id, n.anomalyScore ORDER BY id";
        var before = await graph.Cypher(Nodes);
        graph.Options = graph.Options with { BatchBytes = 2000 };

        var summary = await graph.Compute();

        Assert.Equal((2, 2), (summary.StoriesComputed, summary.StoriesUpgraded));
        Assert.Matches($"2 stories to results version {ResultTables.Version}, because", summary.Upgrade);
        Assert.Equal(before, await graph.Cypher(Nodes));
        Assert.Equal([["s"]], await graph.Cypher("MATCH (s:Story {anomalyScore: 1.5}) RETURN s.id"));
        await graph.AssertHolds(sample.Network);
        Assert.Null((await graph.Compute(new() { All = true })).Upgrade);
    }

    [Fact]
    public async Task Results_of_a_later_release_are_not_set_back()
    {
        await using var graph = await TestGraph.Synced(new Sample().Network);
        var later = ResultSettings.Of(new(), default, hasLinks: true) with { Version = ResultTables.Version + 1 };
        await graph.Cypher("MATCH (info:CascadeInfo) SET info.options = $options", ("options", later.ToJson()));

        await Assert.ThrowsAsync<InputException>(() => graph.Compute());
    }

    [Fact]
    public async Task Stated_parents_count_by_default_only_while_the_whole_graph_has_no_link()
    {
        var sample = new Sample { Parents = { [("b", "s1")] = "a", [("c", "s1")] = "d", [("y", "s2")] = "nobody" } };
        sample.Links.Clear();
        await using var graph = new TestGraph();
        await graph.Load(sample.Network);

        var stated = await graph.Compute();
        await graph.AssertHolds(sample.Network);
        await sample.Link(graph, "two", "strangers");
        var ignored = await graph.Compute();

        await graph.AssertHolds(sample.Network);
        Assert.Equal((new ParentCounts(1, 1, 1, 0, 0), false), (stated.Parents, stated.HasNoActiveEdge));
        Assert.Contains("cannot be used: 2 of 3", Assert.Single(stated.Warnings()), StringComparison.Ordinal);
        Assert.Contains("were ignored", Assert.Single(ignored.Warnings()), StringComparison.Ordinal);
        Assert.Equal((1, true), (ignored.StoriesComputed, ignored.HasNoActiveEdge));
        Assert.Empty((await graph.Compute(new() { Cascades = new() { Parents = ParentUse.Ignore } })).Warnings());
    }

    [Fact]
    public async Task Progress_is_told_before_the_first_pull_and_rises_story_by_story()
    {
        await using var graph = await TestGraph.Synced(Networks.PaperFigures());
        List<double> shares = [];
        var atFirstPull = -1;
        graph.Options = graph.Options with { Progress = (_, done, total) => shares.Add((double)done / total) };
        graph.Client = new Watched(
            graph.Engine, request => atFirstPull = request.Name == "sync/pull/votes" ? shares.Count : atFirstPull);

        await graph.Compute(new() { All = true });

        Assert.Equal((1, 0, 1), (atFirstPull, shares[0], shares[^1]));
        Assert.All(shares.Zip(shares.Skip(1)), step => Assert.InRange(step.Second - step.First, 0, 0.1));
    }
}
