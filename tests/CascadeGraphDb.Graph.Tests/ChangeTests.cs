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

    [Theory]
    [InlineData("a", true)]
    [InlineData("b", true)]
    [InlineData("x", false)]
    public async Task A_user_who_is_deleted_and_made_again_gets_the_results_back(string user, bool byLoad)
    {
        await _graph.Cypher("MATCH (a:Activation) SET a.note = 'mine'");
        await _graph.Cypher("MATCH (u:User {id: $id}) DETACH DELETE u", ("id", user));
        if (byLoad)
        {
            await _graph.Load(_sample.Network);
        }
        else
        {
            await _sample.Vote(_graph, "x", "s2", 10);
            await _sample.Link(_graph, "y", "x");
        }

        await Rewrites(1);

        Assert.Equal(5, await _graph.Count("(:User)-[:ACTIVATED_AS]->(:Activation {note: 'mine'})"));
    }

    [Theory]
    [InlineData("MATCH (:Activation {userId: 'a'})-[r:IN_STORY]->() DELETE r")]
    [InlineData("MATCH (:Cascade {seedId: 'a'})-[r:SEEDED_BY]->() DELETE r")]
    [InlineData("MATCH (c:Cascade {seedId: 'a'}) DETACH DELETE c")]
    [InlineData("MATCH (a:Activation {userId: 'a'}) DETACH DELETE a")]
    [InlineData("MATCH (state:CascadeState {storyKey: 's1'}) DETACH DELETE state")]
    [InlineData("MATCH (a {userId: 'c'})-->(s:Story) SET a.phiValues = [9.5], a.tier = null, s.stale = true")]
    [InlineData("MATCH ()-[r:INFLUENCED]->(:Activation {userId: 'c'})-->(s:Story) DELETE r SET s.stale = true")]
    public async Task Damaged_results_are_mended(string damage)
    {
        await _graph.Cypher(damage);

        await Rewrites(1, new() { Verify = true });
        await Rewrites(0, new() { Verify = true });
    }

    [Fact]
    public async Task A_users_own_relationship_to_a_story_is_no_damage()
    {
        await _graph.Cypher("MATCH (s:Story {id: 's1'}) CREATE (:Note {storyId: 's1'})-[:IN_STORY]->(s)");
        await _graph.Cypher("MATCH (s:Story {id: 's1'}), (a:Activation {userId: 'x'}) CREATE (a)-[:IN_STORY]->(s)");

        Assert.Equal(0, (await _graph.Compute(new() { Verify = true })).StoriesComputed);
    }

    [Fact]
    public async Task The_scans_go_in_pages_over_ids_of_both_kinds()
    {
        await _graph.Cypher("""
            UNWIND range(-100, 149) AS number
            WITH CASE WHEN number % 2 = 0 THEN number ELSE 'n' + toString(number) END AS id
            CREATE (:User {id: id})-[:VOTED {at: datetime()}]->(:Story {id: id})
            """);
        await _graph.Cypher("CREATE (:Story), (:Story {id: 2.5})");
        List<string> sent = [];
        _graph.Options = _graph.Options with { BatchBytes = 2000 };
        _graph.Client = new Watched(_graph.Engine, request => sent.Add(request.Name));

        var status = await _graph.Use(store => store.ReadStatusAsync());

        Assert.Equal((252, 250, 250), (status.Stories, status.Backlog, status.RelinkedVoters));
        Assert.Equal(4, sent.Count(name => name == "sync/changes/find-relinked-voters"));
        _graph.Options = new();
        Assert.Equal(2, (await _graph.Compute(new() { Shard = new(0, 1000) })).Ignored.StoriesWithoutId);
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
    [InlineData("pull/friends-of-voters")]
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
