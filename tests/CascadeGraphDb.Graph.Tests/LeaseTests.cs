using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

public class LeaseTests
{
    private static readonly Network Input = Networks.Random(seed: 2, users: 12, stories: 12, links: 40);

    [Fact]
    public async Task Shards_running_at_once_cover_each_story_once()
    {
        await using var graph = new TestGraph();
        using var server = new FakeServer(graph);
        await graph.Load(Input);

        var summaries = await Task.WhenAll(
            Enumerable.Range(0, 3).Select(index => graph.Compute(new() { Shard = new(index, 3) })));

        Assert.Equal(12, summaries.Sum(summary => summary.StoriesComputed));
        Assert.All(
            summaries, summary => Assert.Equal((true, 0), (summary.StoriesComputed > 0, summary.StoriesUnchanged)));
        await graph.AssertHolds(Input);
        Assert.Equal(0, await graph.Count("(:CascadeLease)"));
    }

    [Fact]
    public async Task A_shard_that_installs_late_takes_the_first_ones_results_for_no_clash()
    {
        await using var graph = await TestGraph.Synced(Input);
        await graph.Use(store => store.UninstallAsync());
        using var late = await CascadeStore.OpenAsync(graph.Engine);
        await graph.Compute(new() { Shard = new(0, 2) });

        await late.ComputeAsync(new() { Shard = new(1, 2) });

        await graph.AssertHolds(Input);
    }

    // The SHA-256 of "abc" starts ba7816bf8f01cfea. Stored graphs and running jobs rely on this never changing.
    [Fact]
    public void The_split_is_stable() => Assert.True(new Shard((int)(0xba7816bf8f01cfea % 1000), 1000).Contains("abc"));

    [Theory]
    [InlineData("4/4")]
    [InlineData("-1/4")]
    [InlineData("half")]
    public void A_bad_shard_is_refused(string text) => Assert.Throws<InputException>(() => Shard.Parse(text));

    [Theory]
    [InlineData("0/1", 1, 3_600_000, true)]
    [InlineData("1/2", 2, 3_600_000, true)]
    [InlineData("0/1", 1, -1, false)]
    [InlineData("0/1", 1, 300, false)]
    public async Task A_lease_keeps_others_off_until_it_runs_out(string shard, int shards, int millisLeft, bool refused)
    {
        await using var graph = new TestGraph();
        using var server = new FakeServer(graph);
        await graph.Load(Input);
        await graph.Cypher(
            "CREATE (:CascadeLease {shard: $shard, shards: $shards, "
            + "owner: 'elsewhere/1/run', until: timestamp() + $left})",
            ("shard", shard),
            ("shards", shards),
            ("left", millisLeft));

        var error = await Record.ExceptionAsync(() => graph.Compute(new() { LeaseTime = TimeSpan.FromSeconds(5) }));

        Assert.Equal(refused ? GraphFault.LeaseHeld : null, (error as GraphException)?.Fault);
        Assert.Equal(refused ? 0 : 12, await graph.Count("(s:Story) WHERE s.computedAt IS NOT NULL"));
    }

    [Fact]
    public async Task On_the_embedded_graph_a_run_killed_in_another_container_blocks_nobody()
    {
        await using var graph = new TestGraph();
        await graph.Load(Input);
        await graph.Cypher(
            "CREATE (:CascadeLease {shard: '0/1', shards: 1, owner: 'elsewhere/1/run', until: timestamp() + 3600000})");

        Assert.Equal(12, (await graph.Compute()).StoriesComputed);
    }

    [Fact]
    public async Task A_second_worker_is_refused_while_the_first_renews()
    {
        await using var graph = new TestGraph();
        using var server = new FakeServer(graph);
        await graph.Load(Input);
        var options = new ComputeOptions { LeaseTime = TimeSpan.FromSeconds(6) };
        Exception second = null;
        server.Before("pull/votes", async () => second = await Record.ExceptionAsync(() => graph.Compute(options)));

        await graph.Compute(options);

        Assert.Equal(GraphFault.LeaseHeld, Assert.IsType<GraphException>(second).Fault);
        await graph.AssertHolds(Input);
    }

    [Theory]
    [InlineData("create-stories", true)]
    [InlineData("stage-activations", true)]
    [InlineData("publish-stories", true)]
    [InlineData("publish-stories", false)]
    public async Task A_worker_that_has_lost_its_lease_cannot_publish(string moment, bool successorRuns)
    {
        var network = new Sample().Network;
        await using var graph = new TestGraph();
        await graph.Load(network);
        await (moment == "create-stories" ? Task.CompletedTask : graph.Compute());
        using var server = new FakeServer(graph);
        var successor = new ComputeOptions { Cascades = new() { Alpha = successorRuns ? 1 : 0.5 } };
        server.Before(moment, async () =>
        {
            await graph.Cypher("MATCH (lease:CascadeLease) SET lease.owner = 'elsewhere/1/run', lease.until = 0");
            if (successorRuns)
            {
                await graph.Compute(successor);
            }
        });

        var error = await Assert.ThrowsAsync<GraphException>(
            () => graph.Compute(new() { Cascades = new() { Alpha = 0.1 } }));

        Assert.Equal((GraphFault.LeaseHeld, 0), (error.Fault, await graph.Count("(:Story {alpha: 0.1})")));
        Assert.Equal(0, (await graph.Compute(successor)).StoriesComputed);
        await graph.AssertHolds(network, successor.Cascades);
    }
}
