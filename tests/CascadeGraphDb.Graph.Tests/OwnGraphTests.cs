using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>Graphs that users made themselves, with their own names, types and gaps.</summary>
public class OwnGraphTests
{
    private const string Big = "9007199254740993";

    private static readonly GraphMapping Mapping = new()
    {
        UserLabel = "Person",
        UserId = "uid",
        StoryLabel = "Blog post",
        StoryId = "pid",
        LinkType = "FOLLOWED_BY",
        LinksReversed = true,
        VoteType = "SHARED",
        VoteTime = "ts",
        Prefix = "cg_",
        LabelPrefix = "Cg",
    };

    [Theory]
    [InlineData("1243814400", "1243814401.5", "1243814402")]
    [InlineData("1243814400000", "1243814401500", "1243814402000")]
    [InlineData("1243814400000000000", "1243814401500000000", "1243814402000000999")]
    [InlineData(
        "date('2009-06-01')", "localdatetime('2009-06-01T00:00:01.5')", "datetime('2009-06-01T02:00:02+02:00')")]
    [InlineData("'2009-06-01T00:00Z'", "'2009-06-01 00:00:01.500000999'", "1243814402")]
    public async Task Mapped_names_integer_ids_and_any_kind_of_time(string first, string second, string third)
    {
        await using var graph = await Own(first, second, third);

        var summary = await graph.Compute();

        Assert.Equal(1, summary.StoriesComputed);
        await graph.AssertHolds(Expected());
        Assert.Equal([["theirs", 3L]], await graph.Cypher("MATCH (p:`Blog post`) RETURN p.votes, p.cg_votes"));
    }

    [Fact]
    public async Task The_graph_remembers_its_mapping_and_loads_into_it()
    {
        await using var graph = await Own();
        await graph.Compute();
        graph.Options = graph.Options with { Mapping = null };

        Assert.Equal(new LoadSummary(1, 0, 1, 0), await graph.Load(Expected(withFourth: true)));
        await graph.Compute();

        await graph.AssertHolds(Expected(withFourth: true));
        Assert.Equal(1, await graph.Count("(:Person {uid: 2})-[:FOLLOWED_BY]->(:Person {uid: 4})"));
        await Assert.ThrowsAsync<UnfitNetworkException>(() => graph.Load(new Sample().Network));
        graph.Options = graph.Options with { Mapping = stored => stored with { Prefix = "other_" } };
        var refusal = await Assert.ThrowsAsync<InputException>(() => graph.Compute());
        Assert.Contains("uninstall", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Gaps_and_parallel_edges_are_counted_and_passed_over()
    {
        await using var graph = await Own();
        await graph.Cypher("""
            MATCH (a:Person {uid: 1}), (b:Person {uid: 2}), (p:`Blog post`)
            CREATE (:`Blog post`), (nameless:Person)-[:SHARED {ts: 1243814400}]->(p), (nameless)-[:FOLLOWED_BY]->(b),
              (:Person {uid: 8})-[:SHARED]->(p), (:Person {uid: 9})-[:SHARED {ts: 'soon'}]->(p),
              (b)-[:SHARED {ts: 1243814499}]->(p), (a)-[:FOLLOWED_BY {since: 'long ago'}]->(b)
            """);

        var ignored = (await graph.Compute()).Ignored;

        await graph.AssertHolds(Expected());
        Assert.Equal(
            [1, 1, 2, 1, 1, 1, 1],
            [ignored.StoriesWithoutId, ignored.VotesWithoutUserId, ignored.VotesWithoutTime, ignored.ParallelVotes,
                ignored.LinksWithoutUserId, ignored.ParallelLinks, ignored.UnreadableLinkDates]);
    }

    [Theory]
    [InlineData("", "Cg", "Blog post.votes", "GraphMapping.Prefix")]
    [InlineData("", "Cg", "Person.reach", "GraphMapping.Prefix")]
    [InlineData("cg_", "", "Cascade", "GraphMapping.LabelPrefix")]
    public async Task A_clash_is_refused_before_anything_is_written(
        string prefix, string labelPrefix, string cause, string remedy)
    {
        await using var graph = await Own();
        var mapping = Mapping with { Prefix = prefix, LabelPrefix = labelPrefix };
        graph.Options = graph.Options with { Mapping = _ => mapping };
        var before = await graph.Snapshot();

        var error = await Assert.ThrowsAsync<InputException>(() => graph.Compute());

        Assert.All([cause, remedy], words => Assert.Contains(words, error.Message, StringComparison.Ordinal));
        Assert.Equal(before, await graph.Snapshot());
    }

    [Fact]
    public async Task A_clash_that_arrives_later_fails_that_story_alone()
    {
        await using var graph = await TestGraph.Synced(new Sample().Network);
        await graph.Cypher("CREATE (:Story {id: 'late', votes: 'theirs'}), (:Story {id: 'plain'})");

        var summary = await graph.Compute();

        Assert.Equal(("late", 1), (Assert.Single(summary.Failures).StoryId, summary.StoriesComputed));
        await graph.Use(store => store.UninstallAsync());
        Assert.Equal([["theirs"]], await graph.Cypher("MATCH (s:Story) WHERE s.votes IS NOT NULL RETURN s.votes"));
    }

    [Fact]
    public async Task Uninstalling_leaves_exactly_the_input()
    {
        await using var graph = await Own();
        var before = await graph.Snapshot();
        await graph.Compute();

        await graph.Use(store => store.UninstallAsync());

        Assert.Equal(before, await graph.Snapshot());
        Assert.Empty(await graph.Cypher("SHOW INDEXES"));
        Assert.Empty(await graph.Cypher("SHOW CONSTRAINTS"));
    }

    [Theory]
    [InlineData("UserLabel", "Persn", "Person")]
    [InlineData("StoryLabel", "Blogpost", "Blog post")]
    [InlineData("LinkType", "FOLOWED_BY", "FOLLOWED_BY")]
    [InlineData("VoteType", "shared", "SHARED")]
    [InlineData("UserId", "uuid", "uid")]
    [InlineData("StoryId", "id_of_post", "pid")]
    [InlineData("VoteTime", "timestamp", "ts")]
    public async Task A_name_that_the_graph_lacks_is_refused_with_the_nearest(string option, string typed, string meant)
    {
        await using var graph = await Own();
        var before = await graph.Snapshot();
        graph.Options = graph.Options with { Mapping = _ => With(option, typed) };

        var error = await Assert.ThrowsAsync<InputException>(() => graph.Compute());

        Assert.Contains($"(GraphMapping.{option}). Did you mean '{meant}'?", error.Message, StringComparison.Ordinal);
        Assert.Equal(before, await graph.Snapshot());
    }

    [Theory]
    [InlineData("LinkType", "FAN_OF")]
    [InlineData("StoryLabel", "Story")]
    [InlineData("UserId", "id")]
    [InlineData("VoteTime", "at")]
    public async Task A_name_that_was_left_out_is_warned_of_and_can_be_given_later(string option, string usual)
    {
        await using var graph = await Own();
        List<string> warnings = [];
        graph.Options = graph.Options with { Mapping = _ => With(option, usual), Warn = warnings.Add };
        await graph.Compute();
        Assert.Contains(warnings, warning => warning.Contains($"GraphMapping.{option}", StringComparison.Ordinal));

        graph.Options = graph.Options with { Mapping = _ => Mapping };
        await graph.Compute();

        await graph.AssertHolds(Expected());
    }

    [Fact]
    public async Task A_load_may_bring_a_new_name_but_not_a_slip()
    {
        await using var graph = await Own();
        graph.Options = graph.Options with { Mapping = _ => With("LinkType", "FOLOWED_BY") };
        await Assert.ThrowsAsync<InputException>(() => graph.Load(Expected()));

        graph.Options = graph.Options with { Mapping = _ => With("LinkType", "WATCHED_BY") };

        Assert.Equal(3, (await graph.Load(Expected())).LinksAdded);
    }

    [Fact]
    public async Task An_odd_number_fails_its_own_story_however_many_follow()
    {
        await using var graph = await Own("1243814400000", "1243814401500", "1243814402000");
        const string AddOdd = "MATCH (a:Person {uid: 1}) UNWIND $ids AS id CREATE (a)-[:SHARED {ts: 5}]->";
        await graph.Cypher(AddOdd + "(:`Blog post` {pid: id})", ("ids", new List<long> { 1 }));
        await graph.Cypher("MATCH (:Person {uid: 1})-[link:FOLLOWED_BY]->() SET link.since = 1243814400000");
        await graph.Cypher("MATCH (:Person {uid: 2})-[link:FOLLOWED_BY]->() SET link.since = 5");

        var first = await graph.Compute();
        await graph.Cypher(AddOdd + "(:`Blog post` {pid: id})", ("ids", new List<long> { 2, 3, 4, 5, 6 }));
        var second = await graph.Compute(new() { All = true });

        Assert.Equal(("1", 1), (Assert.Single(first.Failures).StoryId, first.StoriesComputed));
        Assert.Contains("GraphMapping.TimeUnit", first.Failures[0].Error, StringComparison.Ordinal);
        Assert.Equal((6, 1), (second.Failures.Count, second.StoriesComputed));
        Assert.Equal(3, (await graph.Use(store => store.ReadNetworkAsync())).Counts.Votes);
        await graph.AssertHolds(Expected());
    }

    [Fact]
    public async Task Duplicate_ids_are_explained()
    {
        await using var graph = await Own();
        await graph.Cypher("CREATE (:Person {uid: 1})");

        var error = await Assert.ThrowsAsync<InputException>(() => graph.Compute());

        Assert.Contains("Person.uid", error.Message, StringComparison.Ordinal);
    }

    private static GraphMapping With(string option, string name)
    {
        var mapping = Mapping with { };
        typeof(GraphMapping).GetProperty(option)!.SetValue(mapping, name);
        return mapping;
    }

    private static async Task<TestGraph> Own(
        string first = "1243814400", string second = "1243814401.5", string third = "1243814402")
    {
        var graph = new TestGraph();
        graph.Options = graph.Options with { Mapping = _ => Mapping };
        await graph.Cypher($$"""
            CREATE (a:Person {uid: 1, reach: 'theirs'}), (b:Person {uid: 2}), (c:Person {uid: {{Big}}}),
              (p:`Blog post` {pid: 7, votes: 'theirs'}), (:Cascade {storyId: '7'}),
              (a)-[:FOLLOWED_BY]->(b), (a)-[:FOLLOWED_BY]->(c), (b)-[:FOLLOWED_BY]->(c),
              (a)-[:SHARED {ts: {{first}}}]->(p), (b)-[:SHARED {ts: {{second}}}]->(p),
              (c)-[:SHARED {ts: {{third}}}]->(p)
            """);
        return graph;
    }

    private static Network Expected(bool withFourth = false)
    {
        const long Start = 1_243_814_400 * Instant.Second;
        var (votes, links) = (new VoteLog(), new LinkLog());
        votes.Add("1", "7", Start);
        votes.Add("2", "7", Start + 1_500_000);
        votes.Add(Big, "7", Start + 2_000_000);
        links.Add("2", "1");
        links.Add(Big, "1");
        links.Add(Big, "2");
        if (withFourth)
        {
            votes.Add("4", "7", Start + 3_000_000);
            links.Add("4", "2");
        }

        return new Network(votes, links);
    }
}
