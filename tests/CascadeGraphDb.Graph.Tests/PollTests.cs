using System.Collections.Concurrent;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>Runs of a worker, which keeps a cache between them.</summary>
public sealed class PollTests : IAsyncLifetime
{
    private readonly Sample _sample = new();
    private readonly ComputeOptions _run = new() { Cache = new() };
    private readonly ConcurrentQueue<CypherRequest> _sent = [];
    private TestGraph _graph;

    private IEnumerable<string> Names => _sent.Select(request => request.Name);

    public async ValueTask InitializeAsync()
    {
        _graph = await TestGraph.Synced(_sample.Network, _run);
        _graph.Client = new Watched(_graph.Engine, _sent.Enqueue);
    }

    public ValueTask DisposeAsync() => _graph.DisposeAsync();

    [Fact]
    public async Task An_idle_poll_writes_nothing_and_passes_over_no_users()
    {
        var summary = await Poll();

        Assert.Equal((true, 2), (summary.WasIdle, summary.StoriesUnchanged));
        Assert.All(_sent, request => Assert.True(request.ReadOnly, request.Name));
        Assert.DoesNotContain("sync/changes/find-relinked-voters", Names);
    }

    [Fact]
    public async Task A_new_vote_pulls_the_friends_of_its_voter_alone()
    {
        await _sample.Vote(_graph, "lurker", "s1", 50);

        Assert.Equal(1, (await Poll()).StoriesComputed);

        var pull = Assert.Single(_sent, request => request.Name.Contains("pull/friends", StringComparison.Ordinal));
        Assert.Equal("""{"rows":["lurker"]}"""u8, pull.Parameters.Span);
        Assert.DoesNotContain("sync/changes/find-relinked-voters", Names);
        await _graph.AssertHolds(_sample.Network);
    }

    [Fact]
    public async Task A_late_vote_needs_no_results_read_back()
    {
        await _sample.Vote(_graph, "lurker", "s1", 15);

        Assert.Equal(1, (await Poll()).StoriesComputed);

        Assert.DoesNotContain("sync/pull/activations", Names);
        await _graph.AssertHolds(_sample.Network);
    }

    [Fact]
    public async Task A_poll_sees_a_new_link_and_a_full_run_sees_one_replaced_by_another()
    {
        await _sample.Link(_graph, "d", "c");
        Assert.Equal(1, (await Poll()).StoriesComputed);
        Assert.DoesNotContain("sync/pull/friends-of-voters", Names);

        await _sample.Unlink(_graph, "y", "x");
        await _sample.Link(_graph, "d", "a");
        Assert.True((await Poll()).WasIdle);

        Assert.Equal(2, (await _graph.Compute(_run)).StoriesComputed);
        await _graph.AssertHolds(_sample.Network);
    }

    [Fact]
    public async Task Links_that_another_worker_found_changed_are_not_served_from_the_cache()
    {
        await _sample.Link(_graph, "d", "c");
        await _graph.Compute();
        await _sample.Vote(_graph, "lurker", "s1", 50);

        await Poll();

        await _graph.AssertHolds(_sample.Network);
    }

    [Theory]
    [InlineData("load")]
    [InlineData("stale")]
    [InlineData("verify")]
    public async Task A_new_weight_is_not_served_from_the_cache(string how)
    {
        var weights = new Network(new VoteLog(), new LinkLog(), new Dictionary<string, double> { ["x"] = 3 });
        await (how == "load" ? _graph.Load(weights) : (Task)_graph.Cypher(
            "MATCH (u:User {id: 'x'})-[:VOTED]->(s) SET u.seedWeight = 3, s.stale = $stale",
            ("stale", how == "stale")));

        await _graph.Compute(_run with { Poll = true, Verify = how == "verify" });

        Assert.Equal(1, await _graph.Count("(a:Activation {userId: 'y'}) WHERE a.phi = 1.5"));
    }

    [Fact]
    public async Task A_failed_story_waits_for_a_change_or_a_full_run()
    {
        await _graph.Cypher("MATCH (:User {id: 'y'})-[link:FAN_OF]->() SET link.alpha = 7");
        Assert.Single((await _graph.Compute(_run with { Verify = true })).Failures);

        Assert.True((await Poll()).WasIdle);
        Assert.Single((await _graph.Compute(_run)).Failures);
        await _sample.Vote(_graph, "b", "s2", 50);
        Assert.Single((await Poll()).Failures);
    }

    [Fact]
    public async Task A_poll_clears_a_deleted_story()
    {
        await _graph.Cypher("MATCH (s:Story {id: 's2'}) DETACH DELETE s");

        Assert.Equal(1, (await Poll()).StoriesDeleted);
    }

    private Task<ComputeSummary> Poll()
    {
        _sent.Clear();
        return _graph.Compute(_run with { Poll = true });
    }
}
