using CascadeGraphDb.Engine;
using Vote = (string User, string Story, long Second, string? Parent);

namespace CascadeGraphDb.Graph.Tests;

/// <summary>Loads into a graph that has data already.</summary>
public class LoadTests
{
    private static readonly LoadOptions Replace = new() { Replace = true };
    private static readonly GraphMapping Own = new() { VoteType = "SHARED", VoteParent = "from" };

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public async Task Any_series_of_loads_gives_the_graph_of_its_files(int seed, bool ownNames)
    {
        await using var graph = new TestGraph();
        graph.Options = graph.Options with { BatchBytes = 500, Mapping = usual => ownNames ? Own : usual };
        var random = new Random(seed);
        List<Vote> truth = [];
        for (int round = 0; round < 8; round++)
        {
            // Few times and users, so that repeats often tie.
            Vote[] file = [.. Enumerable.Range(0, 14).Select(_ => new Vote(
                $"u{random.Next(7)}", $"s{random.Next(round % 3, 4)}", random.Next(3),
                random.Next(4) == 0 ? null : $"u{random.Next(8)}"))];
            var options = new LoadOptions { Replace = round % 4 == 3 };
            truth.RemoveAll(vote => options.Replace && file.Any(other => other.Story == vote.Story));
            truth.AddRange(file);

            graph.Client = Watched.KilledAfter(graph.Engine, random.Next(25));
            _ = await Record.ExceptionAsync(() => Load(graph, Of(file), options));
            graph.Client = graph.Engine;
            await Load(graph, Of(file), options);

            Assert.Equal(new LoadSummary(0, 0, 0, 0), await Load(graph, Of(file), options));
            await graph.Compute();
            await graph.AssertHolds(Of([.. truth]));
        }
    }

    [Fact]
    public async Task Replacing_corrects_and_removes_in_the_stories_that_have_votes_in_the_files()
    {
        await using var graph = await TestGraph.Synced(new Sample().Network);
        var (votes, links) = (new VoteLog(), new LinkLog());
        Vote[] right = [("a", "s1", 25, null), ("b", "s1", 5, null), ("c", "s1", 30, null), ("e", "s1", 50, null)];
        Array.ForEach(right, vote => votes.Add(vote.User, vote.Story, vote.Second * Instant.Second));
        votes.AddStory("s2");
        await graph.Cypher(
            "MATCH (:User {id: 'c'})-[link:FAN_OF]->() SET link.since = datetime('1970-01-01T00:00:00Z')");
        links.Add("c", "a", since: Instant.Second);

        var summary = await Load(graph, new Network(votes, links), Replace);

        Assert.Equal(new LoadSummary(1, 1, 0, 1) { VotesCorrected = 1, VotesRemoved = 1 }, summary);
        Assert.Equal(1, (await graph.Compute()).StoriesComputed);
        var expected = new Sample();
        expected.Votes.RemoveAll(vote => vote.Story == "s1");
        expected.Votes.AddRange(right.Select(vote => (vote.User, vote.Story, vote.Second)));
        await graph.AssertHolds(expected.Network);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Parents_fill_in_votes_that_were_loaded_without_and_outlast_such_a_file(bool ownNames)
    {
        await using var graph = new TestGraph();
        graph.Options = graph.Options with { Mapping = usual => ownNames ? Own : usual };
        Vote[] file = [("a", "s", 1, null), ("b", "s", 2, "a"), ("c", "s", 3, "b")];
        var bare = Of([.. file.Select(vote => vote with { Parent = null })]);
        await graph.Load(bare);
        await graph.Compute();

        Assert.Equal(2, (await graph.Load(Of(file))).VotesCorrected);
        Assert.Equal(new LoadSummary(0, 0, 0, 0), await graph.Load(bare));
        await graph.Compute();

        await graph.AssertHolds(Of(file));
        Assert.Equal("b", (await graph.Use(store => store.ReadNetworkAsync())).StatedParentOf(0, 2));
        Assert.Equal(2, await graph.Count($"()-[vote]->() WHERE vote.`{(ownNames ? "from" : "parent")}` IS NOT NULL"));
    }

    [Fact]
    public async Task A_forgotten_user_is_passed_over_in_every_role_and_not_named()
    {
        await using var graph = new TestGraph();
        using var connection = new Connection(graph.Engine, new());
        var forgotten = await ForgottenUsers.ReadAsync(new(connection, new()), default);
        await forgotten.AddAsync(["gone", "only-named"], default);
        var (votes, links) = (new VoteLog(), new LinkLog());
        votes.Add("gone", "s", 1);
        votes.Add("b", "s", 2, "gone");
        votes.Add("c", "s", 3, "only-named");
        Array.ForEach([("b", "gone"), ("gone", "c"), ("c", "b")], link => links.Add(link.Item1, link.Item2));
        List<string> warnings = [];
        graph.Options = graph.Options with { Warn = warnings.Add };

        var summary = await graph.Load(new Network(votes, links, new Dictionary<string, double> { ["gone"] = 2 }));

        Assert.Equal(new LoadSummary(2, 0, 1, 0) { ForgottenUsers = 2 }, summary);
        Assert.Equal("Passed over forgotten users: 2. Their votes: 1. Their links: 2.", Assert.Single(warnings));
        Assert.DoesNotMatch("gone|only-named", string.Concat(await graph.Snapshot()));
    }

    [Fact]
    public async Task An_old_story_is_passed_over_unless_the_graph_has_it()
    {
        await using var graph = new TestGraph();
        await graph.Load(Of(("a", "held", 9, null)));
        var file = Of(("b", "held", 1, null), ("b", "old", 1, null), ("b", "new", 1, null), ("c", "new", 5, null));

        var summary = await Load(graph, file, new() { ExpiredBefore = DateTime.UnixEpoch.AddSeconds(5) });

        Assert.Equal(new LoadSummary(3, 0, 0, 0) { StoriesExpired = 1 }, summary);
        Assert.Equal(0, await graph.Count("(:Story {id: 'old'})"));
    }

    [Fact]
    public async Task The_planner_is_told_only_of_a_doubling_and_may_refuse()
    {
        await using var graph = new TestGraph();
        List<string> sent = [];
        graph.Client = new Watched(graph.Engine, request =>
        {
            sent.Add(request.Name.Split('/')[^1]);
            if (request.Statement.Contains("db.prepareForReplanning()", StringComparison.Ordinal))
            {
                throw GraphException.FromStatus("Neo.ClientError.Security.Forbidden", "Not allowed.");
            }
        });

        Assert.Equal(["merge-stories", "replan", "add-votes", "claim-stories", "replan"], await Sync(3, 3));
        Assert.Equal(["merge-stories", "add-votes", "claim-stories"], await Sync(5, 5));
        Assert.Equal(["merge-stories", "replan", "add-votes", "claim-stories"], await Sync(10, 5));

        async Task<IEnumerable<string>> Sync(int users, int stories)
        {
            sent.Clear();
            var file = Enumerable.Range(0, users).Select(user => new Vote($"u{user}", $"s{user % stories}", 1, null));
            await graph.Load(Of([.. file]));
            await graph.Compute();
            return sent.Where(name => name is "merge-stories" or "replan" or "add-votes" or "claim-stories");
        }
    }

    private static Task<LoadSummary> Load(TestGraph graph, Network network, LoadOptions options) =>
        graph.Use(store => store.LoadAsync(network, options));

    private static Network Of(params Vote[] file)
    {
        var votes = new VoteLog();
        Array.ForEach(file, vote => votes.Add(vote.User, vote.Story, vote.Second * Instant.Second, vote.Parent));
        return new Network(votes, new LinkLog());
    }
}
