using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>The named queries where the paper's figures are too tame.</summary>
public sealed class HardStoryTests
{
    [Fact]
    public async Task Values_below_a_double_keep_their_logarithms()
    {
        // Seed 1 reaches voter 1102 down a chain, and seed 1101 in one step.
        var network = Networks.Of([.. Networks.Chain(1100), (1100, 1102), (1101, 1102)]);
        await using var graph = await TestGraph.Synced(network);

        Assert.Equal("1101 0.5 -0.301 1 | 1 - -331.1 -", PaperGraph.Show(await Ask(graph, "phi-vector", "1102")));
        Assert.Equal("1102 1102s 1102 - -331.1", PaperGraph.Show((await Ask(graph, "cascade-plot")).TakeLast(1)));
        var chain = await Ask(graph, "influence-chain", "1100");
        Assert.Equal(Enumerable.Range(1, 1100).Select(voter => $"{voter}"), chain.Select(row => row[1]));
        Assert.Null(chain[^1][5]);
        Near.Equal(1099 * Math.Log10(0.5), (double)chain[^1][6]);
    }

    [Fact]
    public async Task A_chain_through_a_clique_needs_no_paths_but_does_need_edges()
    {
        await using var graph =
            await TestGraph.Synced(Networks.Of(Networks.Clique(60)), new() { Influence = InfluenceEdges.All });
        Assert.Equal(
            Enumerable.Range(4, 57).Prepend(1).Select(voter => $"{voter}"),
            (await Ask(graph, "influence-chain", "60")).Select(row => row[1]));

        await graph.Compute(new() { Influence = InfluenceEdges.None });
        Assert.Empty(await Ask(graph, "influence-chain", "60"));
        Assert.Equal(60, (await Ask(graph, "cascade-members")).Count);
    }

    [Fact]
    public async Task Chains_overlaps_and_rankings_agree_with_the_engine_on_a_tangled_network()
    {
        var network = Networks.Random(seed: 7, users: 40, stories: 6, links: 120);
        await using var graph = await TestGraph.Synced(network, new() { Influence = InfluenceEdges.All });
        var stories = network.AnalyzeAll(new(), result => result);
        foreach (var story in stories.Where(story => story.Cascades.Count > 0))
        {
            foreach (var voter in story.Activations.TakeLast(4))
            {
                List<Activation> chain = [voter];
                while (chain[0].DominantParent is { } parent)
                {
                    chain.Insert(0, story.Activations[parent]);
                }

                var rows = await Ask(graph, "influence-chain", voter.UserId, voter.StoryId);
                Assert.Equal(chain.Select(member => member.UserId), rows.Select(row => row[1]));
            }

            var top = story.Cascades[0];
            Assert.Equal(
                story.Activations.Select(voter => voter.Vector.Select(component => component.SeedId))
                    .Where(seeds => seeds.Contains(top.SeedId)).SelectMany(seeds => seeds)
                    .Where(seed => seed != top.SeedId)
                    .CountBy(seed => seed).Select(shared => $"{shared.Key} {shared.Value}").Order(),
                (await Ask(graph, "overlapping-cascades", storyId: top.StoryId)).Select(row => $"{row[1]} {row[3]}")
                    .Order());
        }

        (string, Func<Cascade, int>)[] rankings =
        [
            ("largest-cascades", cascade => cascade.Size),
            ("deepest-chains", cascade => cascade.Diameter),
            ("widest-branching", cascade => cascade.Spread),
        ];
        foreach (var (name, measure) in rankings)
        {
            Assert.Equal(
                stories.SelectMany(story => story.Cascades).OrderByDescending(measure)
                    .ThenBy(cascade => cascade.StoryId)
                    .ThenBy(cascade => cascade.Rank).Take(4).Select(cascade => $"{cascade.StoryId} {cascade.Rank}"),
                (await Ask(graph, name, limit: 4)).Select(row => $"{row[0]} {row[1]}"));
        }
    }

    [Fact]
    public async Task Stale_stories_says_why_each_is_in_the_backlog()
    {
        await using var graph = new TestGraph();
        var mapping =
            new GraphMapping { StoryLabel = "Post", VoteType = "LIKED_BY", VotesReversed = true, Prefix = "cg_" };
        graph.Options = graph.Options with { Mapping = _ => mapping };
        await graph.Load(Networks.PaperFigures());
        await graph.Compute();
        await graph.Compute(new() { Stories = ["case6"], Cascades = new() { Alpha = 1 } });
        string[] edits =
        [
            "CREATE (:Story {id: 'case0'})",
            "MATCH (story:Story {id: 'case1'}) SET story.stale = true",
            "MATCH (:Story {id: 'case2'})<-[vote:VOTED]-(:User {id: 'c2n6'}) DELETE vote",
            "MATCH (state:CascadeState {storyKey: 'case3'}) SET state.status = 'changed'",
            "MATCH (state:CascadeState {storyKey: 'case4'}) SET state.status = 'checking'",
            "MATCH (state:CascadeState {storyKey: 'case5'}) SET state.status = 'checking', state.error = 'no'",
        ];
        foreach (var edit in edits)
        {
            await graph.Cypher(mapping.Apply(edit));
        }

        var rows = await Ask(graph, "stale-stories");
        Assert.Equal(
            "case0 never computed 0 | case1 marked stale 6 | case2 votes changed 5 | case3 input changed 6 | "
                + "case4 compute unfinished 4 | case5 failed 4 | case6 options changed 4",
            PaperGraph.Show(rows.Select(row => row.Take(3))));
        Assert.Equal(rows.Count, (await graph.Use(store => store.ReadStatusAsync())).Backlog);
    }

    [Fact]
    public async Task Every_query_has_no_rows_on_an_empty_graph()
    {
        await using var graph = new TestGraph();
        foreach (var query in NamedQuery.All)
        {
            Assert.Empty(await Ask(graph, query.Name));
        }
    }

    private static async Task<IReadOnlyList<IReadOnlyList<object>>> Ask(
        TestGraph graph, string name, string userId = "1", string storyId = "s", long limit = 10_000)
    {
        var query = NamedQuery.Find(name);
        var all = new Dictionary<string, object> { ["storyId"] = storyId, ["userId"] = userId, ["limit"] = limit };
        var given = all.Where(entry => query.Parameters.Any(parameter => parameter.Name == entry.Key)).ToDictionary();
        return (await graph.Use(store => store.QueryAsync(query, given))).Rows;
    }
}
