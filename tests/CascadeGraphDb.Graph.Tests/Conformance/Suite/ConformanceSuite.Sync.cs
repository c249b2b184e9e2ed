using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

// Loading, computing and reading back.
public abstract partial class ConformanceSuite
{
    private const string Diamond = "1>2 1>3 2>4 3>4";

    [Theory]
    [InlineData(1, 1_000_000)]
    [InlineData(3, 4_000)]
    public async Task A_sync_gives_the_engines_results_and_a_second_changes_nothing(int writers, int batchBytes)
    {
        var network = Networks.Random(seed: writers);
        Graph.Options = new() { Writers = writers, BatchBytes = batchBytes };

        await Sync(network);

        await Graph.AssertHolds(network);
        Assert.Equal(new LoadSummary(0, 0, 0, 0), await Graph.Load(network));
        Assert.Equal(0, (await Graph.Compute(new() { Verify = true })).StoriesComputed);
        var status = await Graph.Use(store => store.ReadStatusAsync());
        Assert.Equal((0, "succeeded"), (status.Backlog, Assert.Single(status.Runs).Status));
        Assert.NotNull(status.Runs[0].SucceededAt);
    }

    [Fact]
    public async Task Every_statement_is_safe_to_send_twice()
    {
        var network = Networks.Random(seed: 7);
        var twice = new SteppedClient(Graph.Client, request => Graph.Client.RunAsync(request, default));

        await Graph.Use(store => store.LoadAsync(network), twice);
        await Graph.Compute(new() { Cascades = new() { Alpha = 0.3 } }, twice);
        await Graph.Compute(through: twice);

        await Graph.AssertHolds(network);
        Assert.Equal(network.Counts.Votes, await Graph.Count("()-[:VOTED]->()"));
    }

    [Fact]
    public async Task Changes_made_in_cypher_are_noticed()
    {
        await Sync(Networks.Of(Diamond));

        await Change("MATCH (a:User {id: '3'}), (b:User {id: '2'}) CREATE (a)-[:FAN_OF]->(b)", Diamond + " 2>3");
        await Change("MATCH (:User {id: '4'})-[vote:VOTED]->() DELETE vote", "1>2 1>3 2>3");
        await Change("MATCH (:User {id: '3'})-[link:FAN_OF]->(:User {id: '1'}) DELETE link", "1>2 2>3");
        await Change("MATCH (story:Story) SET story.stale = true", "1>2 2>3");
        await Graph.Cypher("MATCH (story:Story) DETACH DELETE story");

        Assert.Equal(1, (await Graph.Compute()).StoriesDeleted);
        Assert.Equal(0, await Graph.Count("(n) WHERE n:Activation OR n:Cascade OR n.cascadesSeeded IS NOT NULL"));

        async Task Change(string statement, string drawing)
        {
            await Graph.Cypher(statement);
            Assert.Equal(1, (await Graph.Compute()).StoriesComputed);
            await Graph.AssertHolds(Networks.Of(drawing));
        }
    }

    [Fact]
    public async Task Only_verifying_finds_an_edit_that_leaves_the_counts_equal()
    {
        await Sync(Networks.Of("1>2 2>3"));
        await Graph.Cypher("""
            MATCH (fan:User {id: '3'})-[link:FAN_OF]->(), (friend:User {id: '1'})
            DELETE link CREATE (fan)-[:FAN_OF]->(friend)
            """);

        Assert.Equal(0, (await Graph.Compute()).StoriesComputed);
        Assert.Equal(1, (await Graph.Compute(new() { Verify = true })).StoriesComputed);
        await Graph.AssertHolds(Networks.Of("1>2 1>3"));
    }

    [Fact]
    public async Task A_users_own_graph_is_mapped_and_uninstall_restores_it()
    {
        await Graph.Cypher("""
            CREATE (a:`Odd Person` {uid: 1}), (b:`Odd Person` {uid: 2}), (c:`Odd Person` {uid: 3}),
              (post:Post {slug: 's', votes: 'mine'}), (a)-[:LEADS]->(b), (b)-[:LEADS]->(c),
              (a)-[:SHARED {ts: 1}]->(post), (b)-[:SHARED {ts: '1970-01-01T00:00:02Z'}]->(post),
              (c)-[:SHARED {ts: datetime('1970-01-01T02:00:03+02:00')}]->(post)
            """);
        var before = await Contents();
        var mapping = new GraphMapping
        {
            UserLabel = "Odd Person",
            UserId = "uid",
            StoryLabel = "Post",
            StoryId = "slug",
            LinkType = "LEADS",
            LinksReversed = true,
            VoteType = "SHARED",
            VoteTime = "ts",
        };

        Graph.Options = new() { Mapping = _ => mapping };
        Assert.Contains("Post.votes", (await Assert.ThrowsAsync<InputException>(() => Graph.Compute())).Message);
        Graph.Options = new() { Mapping = _ => mapping with { Prefix = "cg_" } };
        await Graph.Compute();

        await Graph.AssertHolds(Networks.Of("1>2 2>3"));
        Assert.Equal(["mine", 3L], (await Graph.Cypher("MATCH (post:Post) RETURN post.votes, post.cg_votes"))[0]);
        await Graph.Use(store => store.UninstallAsync());
        Assert.Equal(before, await Contents());
    }

    [Fact]
    public async Task Every_named_query_runs()
    {
        await Sync(Networks.PaperFigures());
        Dictionary<string, object> samples = new() { ["storyId"] = "case10", ["userId"] = "c10n3" };
        List<string> empty = [];

        foreach (var query in NamedQuery.All)
        {
            var required = query.Parameters.Where(parameter => parameter.Default is null);
            var given = required.ToDictionary(parameter => parameter.Name, parameter => samples[parameter.Name]);

            var result = await Graph.Use(store => store.QueryAsync(query, given));

            empty.AddRange(result.Rows.Count == 0 ? [query.Name] : []);
            Assert.All(result.Rows, row => Assert.Equal(result.Columns.Count, row.Count));
        }

        // A few ask about findings that a sync does not write.
        Assert.True(empty.Count <= NamedQuery.All.Count / 4, $"No rows from: {string.Join(", ", empty)}");
        var top = await Graph.Use(store => store.QueryAsync(NamedQuery.Find("top-stories")));
        Assert.Contains(top.Rows, row => row.Contains("case11"));
    }

    private async Task Sync(Network network)
    {
        await Graph.Load(network);
        await Graph.Compute();
    }

    private async Task<List<string>> Contents()
    {
        var nodes = await Graph.Cypher("MATCH (n) RETURN n");
        var edges = await Graph.Cypher("MATCH ()-[r]->() RETURN r");
        return [.. nodes.Concat(edges).Select(row => Describe(Map(row[0]))).Order()];

        static string Describe(IReadOnlyDictionary<string, object> entity) =>
            $"{entity["elementId"]} {string.Join(' ', Map(entity["properties"]).OrderBy(entry => entry.Key))}";
    }
}
