using CascadeGraphDb.Benchmarks;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Statistics.Tests.Inference;

public class AnomalyTests
{
    private static readonly World Site = new() { Rate = 0.05, Homophily = true, Users = 1000, Stories = 100 };

    [Fact]
    public void Few_ordinary_cascades_are_flagged_and_percentiles_follow_the_scores()
    {
        var ranked = Cascades(Site.Run(1).Network);

        Assert.InRange(ranked.Count(one => one.Flagged), 0, ranked.Count / 20);
        Near.Equal(50, ranked.Average(one => one.Percentile));
        Assert.Equal(ranked.Select(one => one.Percentile).OrderDescending(), ranked.Select(one => one.Percentile));
    }

    [Fact]
    public void Rings_are_flagged_even_where_they_are_more_than_one_in_twenty()
    {
        var options = new SimulationOptions { Alpha = 0.15, Starters = 5, Stories = 40, Rings = 4 };
        var simulation = new Simulation(Simulation.RandomFanGraph(1000, 5, 1), options);

        var ranked = Anomalies.Rank(simulation.ToNetwork().AnalyzeAll(new(), Signature.OfStory));

        Assert.Equal(
            simulation.Rings.Select(ring => ring.StoryId),
            ranked.Where(one => one.Flagged).Select(one => one.Signature.StoryId).Order());
    }

    [Fact]
    public void Size_alone_is_not_odd()
    {
        // Each story is the first so many users of one clique, so the largest has the most of everything.
        var (votes, links) = (new VoteLog(), new LinkLog());
        foreach (var (friend, fan) in Networks.Clique(150))
        {
            links.Add($"{fan}", $"{friend}");
            votes.Add($"{friend}", fan is <= 40 or 150 ? $"s{fan}" : "s150", friend * Instant.Second);
        }

        Assert.DoesNotContain(Cascades(new Network(votes, links)), one => one.Flagged);
    }

    [Fact]
    public void Tied_stated_parents_give_finite_scores()
    {
        var votes = new VoteLog();
        for (var user = 0; user < 60; user++)
        {
            votes.Add($"{user}", $"s{user / 6}", user < 40 ? 0 : user, $"{user / 6 * 6}");
        }

        var ranked = Cascades(new Network(votes, new LinkLog()));

        Assert.Equal(10, ranked.Count(one => double.IsFinite(one.Score)));
    }

    private static IReadOnlyList<Anomaly> Cascades(Network network) =>
        Anomalies.Rank(network.AnalyzeAll(new(), Signature.OfCascades).SelectMany(story => story));
}
