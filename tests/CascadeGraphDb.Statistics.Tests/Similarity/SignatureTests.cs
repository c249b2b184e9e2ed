using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics.Inference;
using CsCheck;

namespace CascadeGraphDb.Statistics.Tests.Inference;

public class SignatureTests
{
    private static readonly Signature[] Figures = [.. Cascades(Networks.PaperFigures())];

    [Theory]
    [InlineData("1>2 1>3 3>4", 1)]
    [InlineData("1>2 1>3 2>4 3>4 4>5", 2)]
    [InlineData("1>2 2>3 2>4 2>5 3>4 3>5 4>5", 3)]
    public void The_core_is_the_tightest_group_reached(string drawing, int core) =>
        Assert.Equal(core, Cascades(Networks.Of(drawing)).Single().Core);

    [Fact]
    public void A_longer_chain_and_a_larger_clique_are_nearest_to_their_kind()
    {
        string Nearest(IEnumerable<(int, int)> edges) =>
            Similarity.Nearest(Figures, Cascades(Networks.Of(edges)).Single(), 1).Single().Signature.StoryId;

        Assert.Equal(("case2", "case3"), (Nearest(Networks.Chain(8)), Nearest(Networks.Clique(8))));
    }

    [Fact]
    public void A_cascade_is_not_its_own_neighbour_and_its_twin_is_at_distance_zero()
    {
        var twin = Cascades(Networks.Of(Networks.Figure2[8])).Single();

        var nearest = Similarity.Nearest([.. Figures, twin], twin, 100);

        Assert.Equal(Figures.Length, nearest.Count);
        Assert.Equal(("case9", 0.0), (nearest[0].Signature.StoryId, nearest[0].Distance));
    }

    [Fact]
    public void Cases_four_five_and_six_are_the_commonest_shape_of_the_paper()
    {
        var commonest = Similarity.CommonestShapes(Figures)[0];

        Assert.Equal(("case4", 3, 3.0 / 13), (commonest.Example.StoryId, commonest.Cascades, commonest.Share));
    }

    [Fact]
    public void Planted_rings_rank_first_among_stories_and_among_cascades() => Gen.Int.Check(
        seed =>
        {
            var options =
                new SimulationOptions { Alpha = 0.15, Starters = 5, Spontaneous = 10, Rings = 5, RandomSeed = seed };
            var simulation = new Simulation(Simulation.RandomFanGraph(1000, 5, seed), options);
            var network = simulation.ToNetwork();

            var stories = Anomalies.Rank(network.AnalyzeAll(new(), Signature.OfStory)).Take(5).ToList();
            var cascades = Anomalies.Rank(Cascades(network)).Take(5);

            Assert.Equal(
                simulation.Rings.Select(ring => ring.StoryId), stories.Select(top => top.Signature.StoryId).Order());
            Assert.Equal(
                simulation.Rings.Select(ring => ring.UserIds[0]), cascades.Select(top => top.Signature.SeedId).Order());
            Assert.All(stories, top => Assert.StartsWith("tight group: core number 9, against", top.Reason));
        },
        cases: 10);

    [Fact]
    public void Scores_are_finite_whatever_the_story() => Gen.Int.Check(
        seed =>
        {
            var network = Networks.Random(seed, stories: 10);
            var stories = network.AnalyzeAll(new(), Signature.OfStory);

            Assert.All(Anomalies.Rank(stories), anomaly => Assert.True(double.IsFinite(anomaly.Score)));
            Assert.All(Anomalies.Rank(Cascades(network)), anomaly => Assert.True(double.IsFinite(anomaly.Score)));
            Assert.All(
                Similarity.Nearest(stories, stories[0], 9), other => Assert.True(double.IsFinite(other.Distance)));
        },
        cases: 30);

    private static IEnumerable<Signature> Cascades(Network network) =>
        network.AnalyzeAll(new(), Signature.OfCascades).SelectMany(story => story);
}
