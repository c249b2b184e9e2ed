using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>Another program edits the graph, and a run rewrites what that changed and nothing else.</summary>
public sealed class ChangeTests : IAsyncLifetime
{
    private readonly Sample _sample = new();
    private TestGraph _graph;

    public async ValueTask InitializeAsync() => _graph = await TestGraph.Synced(_sample.Network);

    public ValueTask DisposeAsync() => _graph.DisposeAsync();

    [Fact]
    public async Task With_nothing_changed_no_story_is_even_pulled()
    {
        using var trace = new MemoryStream();
        _graph.Options = _graph.Options with { Trace = trace };

        await Rewrites(0);

        string traced = System.Text.Encoding.UTF8.GetString(trace.ToArray());
        Assert.DoesNotContain("sync/pull/", traced, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Votes_that_are_new_repeated_or_deleted()
    {
        await _sample.Vote(_graph, "lurker", "s1", 50);
        Assert.Equal(1, (await _graph.Use(store => store.ReadStatusAsync())).Backlog);
        await Rewrites(1);

        await _sample.Vote(_graph, "c", "s1", 99);
        Assert.Equal(1, (await Rewrites(0)).Ignored.ParallelVotes);

        await _sample.Vote(_graph, "c", "s1", 5);
        await Rewrites(1);

        _sample.Votes.Remove(("x", "s2", 10));
        await _graph.Cypher("MATCH (:User {id: 'x'})-[v:VOTED]->() DELETE v");
        await Rewrites(1);
    }

    [Fact]
    public async Task An_earlier_vote_in_a_file_moves_the_stored_one()
    {
        _sample.Votes.Add(("c", "s1", 5));

        Assert.Equal(new LoadSummary(0, 1, 0, 0), await _graph.Load(_sample.Network));

        await Rewrites(1);
        Assert.Equal(7, await _graph.Count("()-[:VOTED]->()"));
    }

    [Fact]
    public async Task Links_that_are_new_deleted_or_beside_the_point()
    {
        await _sample.Link(_graph, "d", "c");
        await _sample.Unlink(_graph, "y", "x");
        await Rewrites(2);

        await _sample.Link(_graph, "a", "d");
        await _sample.Link(_graph, "lurker", "b");
        await Rewrites(0);

        await _sample.Unlink(_graph, "d", "c");
        _sample.Links.Add(("d", "a"));
        await _graph.Load(_sample.Network);
        await Rewrites(1);
    }

    [Fact]
    public async Task A_deleted_user()
    {
        _sample.Votes.RemoveAll(vote => vote.User == "b");
        await _graph.Cypher("MATCH (u:User {id: 'b'}) DETACH DELETE u");

        await Rewrites(1);
    }

    [Fact]
    public async Task Stories_that_are_deleted_made_again_or_renamed()
    {
        _sample.Votes.RemoveAll(vote => vote.Story == "s2");
        await _graph.Cypher("MATCH (s:Story {id: 's2'}) DETACH DELETE s");
        Assert.Equal(1, (await Rewrites(0)).StoriesDeleted);

        _sample.Votes.Clear();
        await _graph.Cypher("MATCH (s:Story {id: 's1'}) DETACH DELETE s");
        await _sample.Vote(_graph, "b", "s1", 1);
        await _sample.Vote(_graph, "c", "s1", 2);
        await Rewrites(1);

        _sample.Votes.Clear();
        _sample.Votes.AddRange([("b", "new", 1), ("c", "new", 2)]);
        await _graph.Cypher("MATCH (s:Story {id: 's1'}) SET s.id = 'new'");
        await Rewrites(1);
    }

    [Fact]
    public async Task Changed_options()
    {
        await Rewrites(0, new() { Cascades = new() { RespectLinkDates = true } });
        await Rewrites(2, new() { Cascades = new() { Alpha = 1 } });
        await Rewrites(2, new() { Cascades = new() { Alpha = 1 }, Influence = InfluenceEdges.All });
    }

    [Fact]
    public async Task Asking_for_a_rewrite()
    {
        await _graph.Cypher("MATCH (s:Story {id: 's2'}) SET s.stale = true");
        await Rewrites(1);
        Assert.Equal(0, await _graph.Count("(s:Story) WHERE s.stale IS NOT NULL"));

        await Rewrites(1, new() { Stories = ["s1"] });
        await Rewrites(2, new() { All = true });
        await Assert.ThrowsAsync<InputException>(() => _graph.Compute(new() { Stories = ["s3"] }));
    }

    [Fact]
    public async Task Verify_finds_edits_that_leave_the_counts_equal()
    {
        await Rewrites(0, new() { Verify = true });
        await _sample.Unlink(_graph, "y", "x");
        await _sample.Link(_graph, "y", "d");
        _sample.Votes.Add(("b", "s1", 1));
        await _graph.Cypher("MATCH (:User {id: 'b'})-[v:VOTED]->() SET v.at = datetime('1970-01-01T00:00:01Z')");

        Assert.Equal(0, (await _graph.Compute()).StoriesComputed);
        await Rewrites(2, new() { Verify = true });

        await _graph.Cypher("MATCH (a:Activation {userId: 'c'}) DETACH DELETE a");
        await Rewrites(1, new() { Verify = true });
    }

    [Theory]
    [InlineData("pull/friends")]
    [InlineData("publish-stories")]
    public async Task What_lands_during_a_run_is_picked_up_by_the_next(string moment)
    {
        using var server = new FakeServer(_graph);
        server.Before(moment, async () =>
        {
            await _sample.Vote(_graph, "lurker", "s1", 50);
            _sample.Votes.Add(("a", "s2", 1));
            using var other = await CascadeStore.OpenAsync(_graph.Engine);
            await other.LoadAsync(_sample.Network);
        });

        await _graph.Compute(new() { All = true });

        await Rewrites(2);
    }

    private async Task<ComputeSummary> Rewrites(int stories, ComputeOptions? options = null)
    {
        var summary = await _graph.Compute(options);
        Assert.Empty(summary.Failures);
        Assert.Equal(stories, summary.StoriesComputed);
        await _graph.AssertHolds(_sample.Network, options?.Cascades);
        Assert.Equal(0, (await _graph.Use(store => store.ReadStatusAsync())).Backlog);
        return summary;
    }
}
