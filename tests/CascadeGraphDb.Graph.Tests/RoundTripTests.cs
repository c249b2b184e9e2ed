using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

public class RoundTripTests
{
    [Fact]
    public async Task The_papers_figures_come_back_and_answer_cypher()
    {
        await using var graph = await TestGraph.Synced(Networks.PaperFigures());

        await graph.AssertHolds(Networks.PaperFigures());
        var row = (await graph.Cypher("""
            MATCH (:User {id: 'c12n4'})-[:ACTIVATED_AS]->(a)-[:IN_STORY]->(s:Story {id: 'case12'})
            RETURN a.phiSeeds, a.phiValues, a.tier, a.phi / 2, s.totalPaths / 2,
                a.at = datetime('1970-01-01T00:00:04Z'), keys(a)
            """)).Single();
        Assert.Equal(["c12n1", "c12n2"], Values.List(row[0]));
        Assert.Equal([0.5, 0.5], Values.List(row[1]));
        Assert.Equal([2L, 0.5, 3.5, true], row.Skip(2).Take(4));
        Assert.Equal(
            "at cascadeCount delay depth dominantSeed inDegree isSeed lengthValues log10Phi order outDegree "
            + "phi phiSeeds phiValues storyId tier userId",
            string.Join(' ', Values.List(row[6]).Cast<string>().Order(StringComparer.Ordinal)));
    }

    [Theory]
    [InlineData(1, 1_000_000, 5_000_000)]
    [InlineData(2, 2_000, 10)]
    public async Task Random_networks_come_back_at_any_batch_and_cache_size(int seed, int batchBytes, int cachedLinks)
    {
        var network = Networks.Random(seed, users: 60, stories: 8, links: 300);
        var options = new ComputeOptions { Cascades = new() { Alpha = 0.03 }, CachedLinks = cachedLinks };
        await using var graph = new TestGraph();
        graph.Options = graph.Options with { BatchBytes = batchBytes };

        await graph.Load(network);
        await graph.Compute(options);

        await graph.AssertHolds(network, options.Cascades);
        var pulled = await graph.Use(store => store.ReadNetworkAsync());
        Assert.Equal((network.Counts.Votes, network.Counts.Links), (pulled.Counts.Votes, pulled.Counts.Links));
        await graph.AssertHolds(pulled, options.Cascades);
    }

    [Fact]
    public async Task Values_beyond_a_double_are_stored_as_logarithms()
    {
        var chain = Networks.Of(Networks.Chain(1150));
        await using var graph = await TestGraph.Synced(chain);

        await graph.AssertHolds(chain);
        string query = "MATCH (a:Activation {order: 1150}) RETURN a.phi, a.phiValues, a.log10PhiValues[0]";
        var row = (await graph.Cypher(query)).Single();
        Assert.Equal([null, null], row.Take(2));
        Near.Equal(-1149 * Math.Log10(2), (double)row[2]);
    }

    [Theory]
    [InlineData(InfluenceEdges.Dominant, "1>3 1>4 2>5 1>6 1>7")]
    [InlineData(InfluenceEdges.All, "1>3 1>4 2>4 2>5 1>6 3>6 1>7")]
    [InlineData(InfluenceEdges.None, "")]
    public async Task Influence_edges_are_as_chosen(InfluenceEdges influence, string expected)
    {
        await using var graph = await TestGraph.Synced(
            Networks.Of(Networks.Figure2[11]), new() { Influence = influence });

        var edges = await graph.Use(store => store.ReadInfluencesAsync("s"));

        Assert.Equal(expected, string.Join(' ', edges.Select(edge => $"{edge.Parent}>{edge.Child}")));
    }

    [Fact]
    public async Task Loading_twice_changes_nothing()
    {
        var network = General(since: 5, alpha: 0.25);
        await using var graph = await TestGraph.Synced(network);
        var before = await graph.Snapshot();

        Assert.Equal(new LoadSummary(0, 0, 0, 0), await graph.Load(network));

        Assert.Equal(before, await graph.Snapshot());
    }

    [Fact]
    public async Task Link_dates_alphas_and_weights_reach_the_engine_and_can_be_reloaded()
    {
        var options = new ComputeOptions { Cascades = new() { RespectLinkDates = true } };
        await using var graph = await TestGraph.Synced(General(since: 9, alpha: 0.25), options);
        await graph.AssertHolds(General(since: 9, alpha: 0.25), options.Cascades);

        Assert.Equal(new LoadSummary(0, 0, 0, 2), await graph.Load(General(since: 1, alpha: 1)));
        await graph.Compute(options);
        await graph.AssertHolds(General(since: 1, alpha: 1), options.Cascades);

        await graph.Load(General(since: 1, alpha: 1, weight: 8));
        await graph.Compute(options);
        await graph.AssertHolds(General(since: 1, alpha: 1, weight: 8), options.Cascades);
    }

    [Fact]
    public async Task Ids_stay_text_and_times_keep_their_microseconds()
    {
        string[] ids =
        [
            "007", "7", "9223372036854775807",
            "'}) DETACH DELETE n //", "a\nb\u2028\"\\", "é😀", ",12345678901234567890]",
        ];
        var (votes, links) = (new VoteLog(), new LinkLog());
        foreach (var (index, id) in ids.Index())
        {
            votes.Add(id, ids[3], index - 3);
            links.Add(id, ids[0]);
        }

        // A vector's seeds travel as one text, with a separator that none of them has.
        foreach (var seed in new[] { "x,y", "x-y" })
        {
            votes.Add(seed, ids[3], -9);
            links.Add(ids[^1], seed);
        }

        await using var graph = await TestGraph.Synced(new Network(votes, links));

        await graph.AssertHolds(new Network(votes, links));
    }

    [Fact]
    public async Task Ids_that_read_as_the_same_number_stay_apart()
    {
        var sample = new Sample();
        sample.Votes.AddRange([("7", "7", 1), ("007", "7", 2), ("7.0", "7", 3), ("007", "007", 1)]);
        sample.Links.AddRange([("007", "7"), ("7.0", "007")]);
        await using var graph = await TestGraph.Synced(sample.Network);

        var summary = await graph.Compute(new() { Stories = ["7"] });

        Assert.Equal((1, 0), (summary.StoriesComputed, summary.Failures.Count));
        await graph.AssertHolds(sample.Network);
    }

    [Fact]
    public async Task A_story_past_the_limit_gets_its_vectors_once_the_limit_is_raised()
    {
        var (network, tight) = (new Sample().Network, new CascadeOptions { MaxPhiComponents = 2 });
        await using var graph = await TestGraph.Synced(network, new() { Cascades = tight });
        await graph.AssertHolds(network, tight);

        Assert.Equal(1, (await graph.Compute()).StoriesComputed);

        await graph.AssertHolds(network);
    }

    [Fact]
    public async Task An_id_too_long_to_index_is_refused_before_anything_is_written()
    {
        var votes = new VoteLog();
        votes.Add(new string('x', 9000), "s", 1);
        await using var graph = new TestGraph();

        await Assert.ThrowsAsync<UnfitNetworkException>(() => graph.Load(new Network(votes, new LinkLog())));

        Assert.Empty(await graph.Snapshot());
    }

    [Fact]
    public async Task A_newer_format_is_refused()
    {
        await using var graph = await TestGraph.Synced(new Sample().Network);
        await graph.Cypher("MATCH (info:CascadeInfo) SET info.formatVersion = info.formatVersion + 1");

        var error = await Assert.ThrowsAsync<InputException>(() => graph.Compute());

        Assert.Contains("newer", error.Message, StringComparison.Ordinal);
    }

    private static Network General(long since, double alpha, double weight = 3)
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        votes.Add("a", "s", 1);
        votes.Add("b", "s", 2);
        votes.Add("c", "s", 3);
        links.Add("b", "a", alpha: alpha);
        links.Add("c", "a", since);
        links.Add("c", "b");
        return new Network(votes, links, new Dictionary<string, double> { ["a"] = weight })
        {
            StoryProperties = new Dictionary<string, IReadOnlyDictionary<string, object>>
            {
                ["s"] = new Dictionary<string, object> { ["title"] = "T" },
            },
        };
    }
}
