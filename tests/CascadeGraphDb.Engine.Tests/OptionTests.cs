using CsCheck;

namespace CascadeGraphDb.Engine.Tests;

public class OptionTests
{
    [Theory]
    [InlineData(TierRule.Polynomial, 0.5, false)]
    [InlineData(TierRule.Literal, 0.5, true)]
    [InlineData(TierRule.Literal, 0.4, false)]
    public void The_end_of_a_diamond_joins_the_direct_fans_only_when_read_literally(
        TierRule rule, double alpha, bool joins)
    {
        var result = Networks.Of("1>2 1>3 2>4 3>4").Analyze(new() { Tiers = rule, Alpha = alpha });

        Assert.Equal(joins, result.Activations[3].Tier == result.Activations[1].Tier);
        Assert.Equal(joins ? 3 : 2, result.Cascades[0].WidestTier);
        Near.Equal(4 * alpha * alpha, result.Activations[3].Vector.Single().Length.Value);
    }

    [Fact]
    public void The_literal_rule_reads_alpha_as_a_decimal()
    {
        var tenWays = Enumerable.Range(2, 10).SelectMany(middle => new[] { (1, middle), (middle, 12) });

        Assert.Equal(1, Networks.Of(tenWays).Analyze(new() { Tiers = TierRule.Literal, Alpha = 0.1 }).Story.Tiers);
    }

    [Theory]
    [InlineData(false, 3)]
    [InlineData(true, 2)]
    public void A_link_made_after_the_vote_is_ignored_on_request(bool respect, int edges)
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        votes.Add("seed", "s", 1);
        foreach (var (fan, since) in new (string, long?)[] { ("undated", null), ("in time", 5), ("late", 6) })
        {
            votes.Add(fan, "s", 5);
            links.Add(fan, "seed", since);
        }

        Assert.Equal(edges, new Network(votes, links).Analyze(new() { RespectLinkDates = respect }).Story.ActiveEdges);
    }

    [Fact]
    public void A_story_past_the_limit_keeps_its_totals_and_is_marked()
    {
        var network = Networks.Of(Networks.Figure2[11]);

        var whole = network.Analyze(new() { MaxPhiComponents = 8 });
        var cut = network.Analyze(new() { MaxPhiComponents = 7 });

        Assert.Equal((false, true), (whole.Story.VectorsOmitted, cut.Story.VectorsOmitted));
        Assert.Equal(
            (whole.Story.Paths, whole.Story.Tiers, 1), (cut.Story.Paths, cut.Story.Tiers, cut.Story.Collisions));
        Assert.Empty(cut.Activations);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1.01)]
    [InlineData(double.NaN)]
    public void An_alpha_out_of_range_is_refused(double alpha) =>
        Assert.Throws<InputException>(() => new CascadeOptions { Alpha = alpha });

    [Fact]
    public void Dense_vectors_give_the_same_bits_as_sparse_ones()
    {
        var denseRows = 0;
        Gen.Int.Check(
            seed =>
            {
                var random = new Random(seed);
                var network = Networks.Of(Enumerable.Range(0, 900).Select(_ => random.Next(90, 300))
                    .Select(fan => (random.Next(1, fan), fan)).ToList());

                var dense = network.Analyze(new() { Alpha = 0.3 });
                var sparse = network.Analyze(new() { Alpha = 0.3, Vectorize = false });

                denseRows += dense.Activations.Count(voter => voter.Vector.Row.Slots > voter.Vector.Count);
                Assert.Equal(sparse.Activations.SelectMany(v => v.Vector), dense.Activations.SelectMany(v => v.Vector));
                Assert.Equal(
                    sparse.Cascades.Select(c => (c.SeedId, c.Size, c.WidestTier, c.Growth)),
                    dense.Cascades.Select(c => (c.SeedId, c.Size, c.WidestTier, c.Growth)));
            },
            cases: 15);
        Assert.True(denseRows > 0);
    }

    [Fact]
    public void Widest_tiers_are_right_in_a_story_of_more_components_than_are_counted_at_once()
    {
        var random = new Random(1);
        var edges = Enumerable.Range(301, 4000).SelectMany(fan =>
            new[] { (1 + (fan % 300), fan), (random.Next(Math.Max(1, fan - 200), fan), fan), (fan / 5 * 5 - 1, fan) });

        var result = Networks.Of(edges.ToList()).Analyze();

        Assert.True(result.Cascades.Sum(cascade => cascade.Size) > 600_000);
        Assert.All(result.Cascades, cascade => Assert.Equal(
            result.MembersOf(cascade).CountBy(member => member.Tier).Max(tier => tier.Value), cascade.WidestTier));
    }

    [Fact]
    public void Results_do_not_depend_on_the_number_of_threads()
    {
        var network = Networks.Random(seed: 3, stories: 40);

        PhiComponent[][] Run(int threads) => network.AnalyzeAll(
            new() { Alpha = 0.3 }, result => result.Activations.SelectMany(v => v.Vector).ToArray(), threads);

        Assert.Equal(Run(1), Run(4));
    }
}
