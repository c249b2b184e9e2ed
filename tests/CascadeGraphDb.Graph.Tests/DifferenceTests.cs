namespace CascadeGraphDb.Graph.Tests;

/// <summary>A story that has results is changed in place, by as little as it takes.</summary>
public class DifferenceTests
{
    private const string Results = "(n) WHERE n:Activation OR n:Cascade";

    [Theory]
    [InlineData(4000, 3, 0.02)]
    [InlineData(2000, 300, 0.1)]
    public async Task Ten_votes_cost_a_small_part_of_the_first_write_and_keep_every_node(
        int voters, int seeds, double most)
    {
        var sample = Sample.Grown(voters + 10, seeds, friends: seeds > 3 ? 2 : 4);
        var later = sample.Votes.GetRange(voters, 10);
        sample.Votes.RemoveRange(voters, 10);
        await using var graph = new TestGraph();
        await graph.Load(sample.Network);
        var first = await Sent(graph);
        var nodes = await Ids(graph);
        await graph.Cypher($"MATCH {Results} SET n.note = 'mine' CREATE (:Note)-[:ABOUT]->(n)");
        foreach (var (user, story, second) in later)
        {
            await sample.Vote(graph, user, story, second);
        }

        var next = await Sent(graph);

        // The whole run's parameters, and the text of the statements that write results.
        double bytes = next.Sum(request => request.Parameters.Length)
            + Writes(next).Sum(write => write.Statement.Length);
        Assert.InRange(bytes / Writes(first).Sum(write => write.Parameters.Length), 0, most);
        Assert.DoesNotContain(next, request => request.Name == "sync/pull/activations");
        Assert.Subset(await Ids(graph), nodes);
        Assert.Equal(nodes.Count, await graph.Count("(:Note)-[:ABOUT]->(n {note: 'mine'})"));
        await graph.AssertHolds(sample.Network);
    }

    [Fact]
    public async Task A_small_new_story_is_one_statement_and_a_large_one_is_staged_in_bounded_batches()
    {
        var sample = Sample.Grown(300, seeds: 5);
        sample.Votes.AddRange([("u0", "small", 1), ("u5", "small", 2), ("u6", "small", 3)]);
        await using var graph = new TestGraph();
        await graph.Load(sample.Network);
        graph.Options = graph.Options with { BatchBytes = 20_000 };

        var writes = Writes(await Sent(graph));

        var small = Assert.Single(writes, write => TextOf(write).Contains("\"small\"", StringComparison.Ordinal));
        Assert.Equal("sync/write/create-stories", small.Name);
        Assert.All(writes, write => Assert.InRange(write.Parameters.Length, 0, 22_000));
        await graph.AssertHolds(sample.Network);
    }

    [Fact]
    public async Task A_late_vote_a_deleted_one_and_a_new_link_keep_the_other_nodes()
    {
        var sample = Sample.Grown(300, seeds: 5);
        await using var graph = await TestGraph.Synced(sample.Network);
        await graph.Cypher("MATCH (:User {id: 'u290'})-[vote:VOTED]->() DELETE vote");
        sample.Votes.RemoveAt(290);
        var nodes = await Ids(graph, "(n) WHERE n:Cascade OR (n:Activation AND n.userId <> 'u290')");
        await sample.Vote(graph, "late", "s", 2805);
        await sample.Link(graph, "late", "u7");
        await sample.Link(graph, "u295", "late");

        var summary = await graph.Compute();

        Assert.InRange(summary.NodesWritten, 1, 40);
        Assert.Subset(await Ids(graph), nodes);
        await graph.AssertHolds(sample.Network);
    }

    [Fact]
    public async Task New_vectors_too_large_for_a_transaction_get_new_nodes_except_where_a_user_has_left_something()
    {
        var network = Sample.Grown(300, seeds: 20).Network;
        await using var graph = await TestGraph.Synced(network);
        await graph.Cypher("MATCH (a:Activation {userId: 'u100'}) SET a.note = 'mine'");
        await graph.Cypher("MATCH (a:Activation {userId: 'u150'}) SET a:Mine");
        await graph.Cypher("MATCH (a:Activation {userId: 'u200'}) CREATE (:Note)-[:ABOUT]->(a)");
        var nodes = await Ids(graph);
        var staying = await Ids(graph, "(n) WHERE n:Cascade OR n.isSeed OR n.userId IN ['u100', 'u150', 'u200']");
        graph.Options = graph.Options with { BatchBytes = 10_000 };

        await graph.Compute(new() { Cascades = new() { Alpha = 0.3 } });

        Assert.Equal(staying.Order(), nodes.Intersect(await Ids(graph)).Order());
        await graph.AssertHolds(network, new() { Alpha = 0.3 });
    }

    [Fact]
    public async Task Values_that_leave_a_doubles_range_and_come_back_leave_nothing_behind()
    {
        var network = Networks.Of(Networks.Chain(40));
        await using var graph = await TestGraph.Synced(network);
        var nodes = await Ids(graph);

        foreach (var (alpha, logarithms) in new[] { (1e-10, 9), (0.5, 0) })
        {
            await graph.Compute(new() { Cascades = new() { Alpha = alpha } });

            await graph.AssertHolds(network, new() { Alpha = alpha });
            Assert.Equal(logarithms, await graph.Count("(a:Activation) WHERE a.log10PhiValues IS NOT NULL"));
            Assert.Equal(0, (await graph.Compute(new() { All = true, KeepOptions = true })).NodesWritten);
        }

        Assert.Equal(nodes, await Ids(graph));
    }

    [Fact]
    public async Task A_new_vote_clears_its_storys_findings_and_no_others()
    {
        var sample = new Sample();
        await using var graph = await TestGraph.Synced(sample.Network);
        await graph.Cypher("MATCH (n) WHERE n:Story OR n:Cascade SET n.anomalyScore = 1.5, n.anomalyReason = 'odd'");

        await sample.Vote(graph, "loner", "s1", 99);
        await graph.Compute();

        var kept = await graph.Cypher("MATCH (n {anomalyReason: 'odd'}) RETURN coalesce(n.storyId, n.id)");
        Assert.Equal([["s2"], ["s2"]], kept);
    }

    private static string TextOf(CypherRequest request) => System.Text.Encoding.UTF8.GetString(request.Parameters.Span);

    private static List<CypherRequest> Writes(List<CypherRequest> requests) =>
        requests.FindAll(request => request.Name.StartsWith("sync/write/", StringComparison.Ordinal));

    private static async Task<HashSet<string>> Ids(TestGraph graph, string pattern = Results) =>
        [.. (await graph.Cypher($"MATCH {pattern} RETURN id(n)")).Select(row => $"{row[0]}")];

    private static async Task<List<CypherRequest>> Sent(TestGraph graph)
    {
        System.Collections.Concurrent.ConcurrentQueue<CypherRequest> requests = [];
        graph.Client = new Watched(graph.Engine, requests.Enqueue);
        Assert.Empty((await graph.Compute()).Failures);
        return [.. requests];
    }
}
