using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

[Collection(nameof(PaperGraphs))]
public sealed class NamedQueryTests(PaperGraphs graphs)
{
    /// <summary>The name, the parameters, the columns, and the rows that Figure 2 gives at alpha = 0.5.</summary>
    public static TheoryData<string, string, string, string> Answers { get; } = new()
    {
        {
            "top-stories", "limit=3",
            "storyId votes fanVotes cascades largestCascade diameter totalPaths log10TotalPaths",
            "case11 7 6 1 7 2 10 1 | case1 6 5 1 6 1 5 0.699 | case12 7 5 2 5 2 7 0.8451"
        },
        {
            "story-summary", "storyId=case12",
            "storyId votes fanVotes cascades largestCascade tiers collisions spread diameter totalPaths "
                + "log10TotalPaths avgPathLength vectorsOmitted",
            "case12 7 5 2 5 4 1 4 2 7 0.8451 1.143 False"
        },
        {
            "top-cascades", "storyId=case12", "rank seedId size spread diameter maxPhi log10MaxPhi avgPathLength",
            "1 c12n1 5 4 2 0.75 -0.1249 1.2 | 2 c12n2 3 2 1 0.5 -0.301 1"
        },
        {
            "phi-vector", "storyId=case12 userId=c12n4", "seedId phi log10Phi share",
            "c12n1 0.5 -0.301 0.5 | c12n2 0.5 -0.301 0.5"
        },
        {
            "cascade-members", "storyId=case12 rank=2", "userId order at tier depth inDegree outDegree cascadeCount",
            "c12n2 2 2s 0 0 0 2 1 | c12n4 4 4s 2 1 2 0 2 | c12n5 5 5s 3 1 1 0 1"
        },
        {
            "cascade-plot", "storyId=case12", "order at userId phi log10Phi",
            "1 1s c12n1 1 0 | 3 3s c12n3 0.5 -0.301 | 4 4s c12n4 0.5 -0.301 | 6 6s c12n6 0.75 -0.1249 | "
                + "7 7s c12n7 0.5 -0.301"
        },
        {
            "cascade-tiers", "storyId=case8", "tier voters depth phi log10Phi example",
            "1 4 1 0.5 -0.301 c8n2 | 0 1 0 1 0 c8n1 | 2 1 2 0.25 -0.6021 c8n6"
        },
        {
            "story-tiers", "storyId=case9", "tier voters phi log10Phi firstMembers",
            "0 1 1 0 [c9n1] | 1 3 0.5 -0.301 [c9n2,c9n4,c9n6] | 2 2 0.25 -0.6021 [c9n3,c9n5]"
        },
        {
            "tier-members", "storyId=case12", "userId order at outDegree phi log10Phi",
            "c12n3 3 3s 1 0.5 -0.301 | c12n7 7 7s 0 0.5 -0.301"
        },
        {
            "collisions", "storyId=case12", "userId order cascadeCount dominantSeed phi log10Phi",
            "c12n4 4 2 c12n1 1 0"
        },
        { "overlapping-cascades", "storyId=case12", "rank seedId size sharedMembers jaccard", "2 c12n2 3 1 0.1429" },
        {
            "influence-chain", "storyId=case3 userId=c3n6", "step userId order at tier phi log10Phi",
            "0 c3n1 1 1s 0 1 0 | 1 c3n4 4 4s 3 1.125 0.05115 | 2 c3n5 5 5s 4 1.688 0.2272 | 3 c3n6 6 6s 5 2.531 0.4033"
        },
        {
            "influence-chain", "storyId=case12 userId=c12n4", "step userId order at tier phi log10Phi",
            "0 c12n1 1 1s 0 1 0 | 1 c12n4 4 4s 2 1 0"
        },
        { "top-seeders", "limit=2", "userId reach cascadesSeeded avgReach", "c11n1 6 1 6 | c1n1 5 1 5" },
        {
            "top-influencers", "limit=7", "userId influence cascadesSeeded reach",
            "c11n1 6 1 6 | c1n1 5 1 5 | c2n1 5 1 5 | c3n1 5 1 5 | c8n1 5 1 5 | c9n1 5 1 5 | c12n1 3.5 1 4"
        },
        {
            "user-stories", "userId=c12n6", "storyId at order isSeed depth outDegree dominantSeed phi log10Phi",
            "case12 6s 6 False 2 0 c12n1 0.75 -0.1249"
        },
        {
            "largest-cascades", "limit=2", "storyId rank seedId size spread diameter lifetime",
            "case11 1 c11n1 7 5 2 6 | case1 1 c1n1 6 5 1 5"
        },
        {
            "deepest-chains", "limit=3", "storyId rank seedId diameter avgPathLength size chaining",
            "case2 1 c2n1 5 3 6 1 | case3 1 c3n1 5 2.581 6 0 | case10 1 c10n1 2 1.4 4 0"
        },
        {
            "widest-branching", "limit=2", "storyId rank seedId spread widestTier size branching",
            "case1 1 c1n1 5 5 6 1 | case11 1 c11n1 5 4 7 0.4"
        },
        {
            "strongest-community", "limit=2", "storyId rank seedId maxPhi log10MaxPhi size community",
            "case3 1 c3n1 2.531 0.4033 6 1 | case10 1 c10n1 0.75 -0.1249 4 0.5"
        },
        { "fan-vote-share", "limit=2", "storyId votes fanVotes share", "case11 7 6 0.8571 | case1 6 5 0.8333" },
        {
            "size-distribution", "", "size cascades share shareAtLeast",
            "3 1 0.07692 1 | 4 5 0.3846 0.9231 | 5 1 0.07692 0.5385 | 6 5 0.3846 0.4615 | 7 1 0.07692 0.07692"
        },
        { "stale-stories", "", "storyId reason votes computedAt error", "" },
        {
            "growth-signatures", "storyId=case2",
            "rank seedId size branching chaining community earlyBranching earlyChaining earlyCommunity",
            "1 c2n1 6 0 1 0 0 1 0"
        },
        {
            "common-shapes", "limit=1", "shape cascades size spread diameter exampleStoryId",
            $"{Case4Shape} 3 4 2 2 case4"
        },
        {
            "structural-virality", "limit=1", "storyId rank seedId structuralVirality treeSize maxBreadth lifetime",
            "case2 1 c2n1 2.333 6 1 5"
        },
        { "time-to-depth", "storyId=case8", "depth seconds", "1 1 | 2 5" },
        {
            "transmission-rates", "",
            "storyId transmissionRate transmissionRateLow transmissionRateHigh votes fanVotes",
            "case11 0.875 0.25 0.9 7 6 | case12 0.625 0.25 0.9 7 5"
        },
        {
            "anomalies", "limit=3", "kind storyId seedId anomalyScore anomalyReason",
            "story case11 - 7.5 odd | cascade case11 c11n1 7.25 ring | story case12 - 5.5 odd"
        },
    };

    private static string Case4Shape => Cascade.ShapeName(Networks.Of(Networks.Figure2[3]).Analyze().Cascades[0].Shape);

    [Theory]
    [MemberData(nameof(Answers))]
    public async Task A_query_gives_the_papers_rows_in_any_names(
        string name, string parameters, string columns, string rows)
    {
        var query = NamedQuery.Find(name);
        foreach (var paper in graphs.Both)
        {
            var given = paper.Parameters(parameters);
            var result = await paper.Graph.Use(store => store.QueryAsync(query, given));
            Assert.Equal(columns, string.Join(' ', result.Columns));
            Assert.Equal(paper.Ids(rows), PaperGraph.Show(result.Rows));

            // The written file, with its ids as text.
            var asText = query.Complete(given).ToDictionary(
                entry => entry.Key,
                entry => entry.Key.EndsWith("Id", StringComparison.Ordinal) ? $"{entry.Value}" : entry.Value);
            var file = File.ReadAllText(paper.Pack.PathOf("queries", name + ".cypher"));
            Assert.Equal(paper.Ids(rows), PaperGraph.Show(await paper.Run(file, asText)));
        }
    }

    [Fact]
    public void Every_query_has_expected_rows() =>
        Assert.Equal(
            NamedQuery.All.Select(query => query.Name).ToHashSet(), [.. Answers.Select(answer => answer.Data.Item1)]);

    [Fact]
    public async Task A_query_about_one_story_or_user_scans_no_label()
    {
        foreach (var paper in graphs.Both)
        {
            foreach (var query in NamedQuery.All.Where(
                query => query.Parameters.Any(parameter => parameter.Default is null)))
            {
                var ids = query.Parameters.ToDictionary(parameter => parameter.Name, object (_) => 1L);
                var plan = (string)(await paper.Run("EXPLAIN " + paper.Mapping.Apply(query.Text), ids))[0][0];
                Assert.True(plan.Contains("[index: ", StringComparison.Ordinal), $"{query.Name}: {plan}");
                Assert.Equal(Regex.Count(plan, @"NodeScan \(\w+:[^*]"), Regex.Count(plan, @"\[index: "));
            }
        }
    }

    [Theory]
    [InlineData("0191")]
    [InlineData("191.0")]
    [InlineData("99999999999999999999")]
    [InlineData("' OR true //")]
    public async Task Text_that_only_resembles_an_integer_id_finds_no_one(string userId)
    {
        var given = new Dictionary<string, object> { ["userId"] = userId };
        Assert.Empty(
            (await graphs.Mapped.Graph.Use(store => store.QueryAsync(NamedQuery.Find("user-stories"), given))).Rows);
    }

    [Theory]
    [InlineData("top-storys", "top-stories")]
    [InlineData("Phi_Vector", "phi-vector")]
    [InlineData("virality", "structural-virality")]
    public void A_misspelt_name_gets_a_suggestion(string typed, string meant) =>
        Assert.Contains($"Did you mean {meant}?", Assert.Throws<InputException>(() => NamedQuery.Find(typed)).Message);

    [Theory]
    [InlineData("limit", 3L, "needs the parameter storyId")]
    [InlineData("story", "a", "no parameter 'story'")]
    [InlineData("storyId", 1.5, "must be an id")]
    public void A_bad_parameter_is_named(string name, object value, string message) => Assert.Contains(
        message,
        Assert.Throws<InputException>(
            () => NamedQuery.Find("collisions").Complete(new Dictionary<string, object> { [name] = value })).Message);
}
