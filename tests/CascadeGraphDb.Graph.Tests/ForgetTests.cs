using System.Text;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

public sealed class ForgetTests : IAsyncDisposable
{
    private const string Ada = "ada-lovelace";

    private static readonly CascadeOptions Options = new() { Alpha = 0.3, Parents = ParentUse.Fallback };

    private readonly TestGraph _graph = new();

    // Ada seeds s1, is named as a parent there and on s2 where she never voted, and is a late voter on s3.
    private readonly List<(string User, string Story, long Day, string? Parent)> _votes =
    [
        (Ada, "s1", 1, null), ("b", "s1", 2, null), ("c", "s1", 3, null), ("d", "s1", 4, Ada),
        ("b", "s2", 1, Ada), ("c", "s2", 9, null),
        ("b", "s3", 1, null), ("c", "s3", 2, null), (Ada, "s3", 5, "c"),
    ];

    private readonly List<(string Fan, string Friend)> _links = [("b", Ada), ("c", Ada), ("c", "b"), (Ada, "b")];

    private Network Network
    {
        get
        {
            var (votes, links) = (new VoteLog(), new LinkLog());
            _votes.ForEach(vote => votes.Add(vote.User, vote.Story, Instant.From(Day(vote.Day)), vote.Parent));
            _links.ForEach(link => links.Add(link.Fan, link.Friend));
            return new Network(votes, links);
        }
    }

    [Fact]
    public async Task A_forgotten_user_is_left_nowhere_and_stays_out_until_that_is_undone()
    {
        var whole = await Sync();
        await _graph.Cypher("CREATE (:CascadeRun {shard: '1/2', error: $error})", ("error", $"The link of '{Ada}'"));
        var before = await _graph.Snapshot();

        var planned = await Forget(new() { Users = [Ada, "nobody"], DryRun = true });
        Assert.Equal(before, await _graph.Snapshot());
        var done = await Forget(new() { Users = [Ada, "nobody"] });

        Assert.All([planned, done], summary => Assert.Equal(
            (1, 2, 3, 2, 2, "nobody"),
            (summary.Users, summary.Votes, summary.Links, summary.Parents, summary.StoriesTouched,
                Assert.Single(summary.UnknownUsers))));
        Assert.Equal(2, done.Computed.StoriesComputed);
        await AssertAdaIsGone();
        Assert.Equal(1, (await _graph.Load(whole)).ForgottenUsers);
        await _graph.Engine.DisposeAsync();
        Assert.True(done.Purged);
        Assert.All(
            Directory.GetFiles(_graph.Folder, "*", SearchOption.AllDirectories),
            file => Assert.Equal(-1, File.ReadAllBytes(file).AsSpan().IndexOf(Encoding.UTF8.GetBytes(Ada))));

        _graph.Client = new EmbeddedClient(_graph.Folder);
        await using var reopened = _graph.Client;
        Assert.Equal(1, await _graph.Use(store => store.UndoForgetAsync([Ada, "b"])));
        Assert.Equal(2, (await _graph.Load(whole)).VotesAdded);
    }

    [Theory]
    [InlineData("trim-story", 2)]
    [InlineData("delete-votes-of-users", 2)]
    [InlineData("delete-users", 1)]
    [InlineData("claim-stories", 1)]
    public async Task A_removal_that_is_cut_off_is_finished_by_the_same_request(string statement, int time)
    {
        await Sync();
        var request = new ForgetOptions { Users = [Ada], Before = Day(5) };
        _graph.Options = _graph.Options with { BatchBytes = 200 };
        _graph.Client = new SteppedClient(_graph.Engine, sent => sent.Name.Contains(statement) && --time == 0
            ? throw new OperationCanceledException()
            : Task.CompletedTask);

        await Assert.ThrowsAsync<OperationCanceledException>(() => Forget(request));
        await Forget(request);

        // Without her vote s3 is old too, and a second request sees that.
        var left = (await _graph.Cypher("MATCH (story:Story) RETURN story.id")).Select(row => row[0]).ToList();
        Assert.Equal(["s2"], left.Except(["s3"]));
        _votes.RemoveAll(vote => !left.Contains(vote.Story));
        await AssertAdaIsGone();
    }

    [Fact]
    public async Task A_story_that_cannot_be_computed_loses_the_results_that_name_the_user()
    {
        await Sync();
        await _graph.Cypher("MATCH (:User {id: 'c'})-[link:FAN_OF]->(:User {id: 'b'}) SET link.alpha = 7");

        var summary = await Forget(new() { Users = [Ada] });

        Assert.Contains(summary.Computed.Failures, failure => failure.StoryId == "s1");
        Assert.DoesNotContain(await _graph.Snapshot(), entity => entity.Contains(Ada));
    }

    [Fact]
    public async Task It_waits_for_a_workers_run()
    {
        await Sync();
        await _graph.Cypher(
            "CREATE (:CascadeLease {shard: '0/2', shards: 2, owner: 'worker', until: timestamp() + 3600000})");
        var asked = 0;
        _graph.Client = new SteppedClient(_graph.Engine, sent => sent.Name == "sync/lease/take" && ++asked == 2
            ? _graph.Cypher("MATCH (lease:CascadeLease) DELETE lease")
            : Task.CompletedTask);

        await Forget(new() { Users = [Ada] });

        await AssertAdaIsGone();
    }

    [Theory]
    [InlineData(200, "trim-story")]
    [InlineData(1_000_000, "delete-stories")]
    public async Task Expiry_goes_by_the_last_vote_and_a_new_one_spares_a_story(int batchBytes, string statement)
    {
        await Sync();
        _graph.Options = _graph.Options with { BatchBytes = batchBytes };
        var other = new Shard(new Shard(0, 50).Contains("s1") ? 1 : 0, 50);
        Assert.Equal(0, (await _graph.Use(store => store.ExpireAsync(Day(4), Shard.Whole))).Stories);
        Assert.Equal(0, (await _graph.Use(store => store.ExpireAsync(Day(5), other))).Stories);
        new FakeServer(_graph).Before(statement, () => _graph.Cypher("""
            MATCH (story:Story {id: 's1'})
            CREATE (:User {id: 'e'})-[:VOTED {at: datetime('1970-01-09T00:00:00Z')}]->(story)
            """));

        var expired = await _graph.Use(store => store.ExpireAsync(Day(6), Shard.Whole));
        await _graph.Compute(new() { Cascades = Options });

        Assert.Equal((1, 3), (expired.Stories, expired.Votes));
        _votes.RemoveAll(vote => vote.Story == "s3");
        _votes.Add(("e", "s1", 8, null));
        await _graph.AssertHolds(Network, Options);
    }

    [Fact]
    public async Task A_users_own_graph_needs_consent_and_its_ids_and_times_are_read_exactly()
    {
        await _graph.Cypher("""
            CREATE (a:Person {uid: 7}), (b:Person {uid: '007'}), (old:Post {id: 1}), (new:Post {id: 2}),
              (:Post {id: 3}), (a)-[:OWNS]->(:Pet), (b)-[:SHARED {ts: 1000000000000}]->(old),
              (a)-[:SHARED {ts: 1000000000000}]->(new), (b)-[:SHARED {ts: '2020-01-01T00:00:00Z'}]->(new)
            """);
        GraphMapping mapping =
            new() { UserLabel = "Person", UserId = "uid", StoryLabel = "Post", VoteType = "SHARED", VoteTime = "ts" };
        _graph.Options = _graph.Options with { Mapping = _ => mapping };
        await _graph.Compute();
        var request = new ForgetOptions { Users = ["7"], Before = Day(14_000) };
        var before = await _graph.Snapshot();

        var refusal = await Assert.ThrowsAsync<InputException>(() => Forget(request));
        Assert.Equal(before, await _graph.Snapshot());
        var summary = await Forget(request with { OwnGraph = true });

        Assert.Matches("OWNS.*ForgetOptions.OwnGraph", refusal.Message);
        Assert.Equal((1, 1, 2), (summary.Users, summary.Stories, summary.Votes));
        Assert.Equal(
            ["007", "2", "3", "pet"],
            (await _graph.Cypher("MATCH (n) WHERE n:Person OR n:Post OR n:Pet RETURN coalesce(n.uid, n.id, 'pet')"))
                .Select(row => $"{row[0]}").Order(StringComparer.Ordinal));
    }

    public ValueTask DisposeAsync() => _graph.DisposeAsync();

    private static DateTimeOffset Day(long day) => DateTimeOffset.UnixEpoch.AddDays(day);

    private Task<ForgetSummary> Forget(ForgetOptions options) => _graph.Use(store => store.ForgetAsync(options));

    private async Task<Network> Sync()
    {
        await _graph.Load(Network);
        await _graph.Compute(new() { Cascades = Options });
        return Network;
    }

    private async Task AssertAdaIsGone()
    {
        _votes.RemoveAll(vote => vote.User == Ada);
        _links.RemoveAll(link => link.Fan == Ada || link.Friend == Ada);
        await _graph.AssertHolds(Network, Options);
        Assert.DoesNotContain(await _graph.Snapshot(), entity => entity.Contains(Ada));
    }
}
