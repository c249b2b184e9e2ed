using CascadeGraphDb.Benchmarks;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Statistics.Tests.Inference;

public class InfluenceTests
{
    private static readonly World Alike = new() { Homophily = true, Users = 300, Stories = 20 };

    [Fact]
    public void Homophily_and_unequal_activity_raise_few_false_alarms() =>
        Assert.InRange(Found(Alike with { ActivitySpread = 1.5, BusyAreLinked = true }, runs: 40), 0, 4);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Influence_is_found_under_homophily_even_on_mutual_links(double mutual) =>
        Assert.Equal(5, Found(Alike with { Rate = 0.08, MutualShare = mutual }, runs: 5));

    [Fact]
    public void The_seed_and_not_the_threads_fixes_the_result()
    {
        var (network, options) = (Alike.Run(1).Network, new ShuffleOptions { Replays = 2, Threads = 1 });

        var one = InfluenceTest.Of(network, null, options);
        var many = InfluenceTest.Of(network, null, options with { Threads = 4 });

        Assert.Equal((one.PValue, one.Z), (many.PValue, many.Z));
        Assert.Equal(one.Measures, many.Measures);
        Assert.NotEqual(one.Z, InfluenceTest.Of(network, null, options with { Seed = 2 }).Z);
    }

    [Fact]
    public void No_shuffle_of_a_chain_scores_as_it_does_and_every_shuffle_of_a_clique_does()
    {
        var chain = InfluenceTest.Of(Networks.Of(Networks.Chain(12)), null, new() { Shuffles = 99, Replays = 3 });
        var (votes, links) = (new VoteLog(), new LinkLog());
        foreach (var (friend, fan) in Networks.Clique(6))
        {
            links.Add($"{fan}", $"{friend}");
            links.Add($"{friend}", $"{fan}");
            votes.Add($"{fan}", "s", fan);
        }

        var clique = InfluenceTest.Of(new Network(votes, links), null, new() { Replays = 0 });

        Assert.Equal(0.01, chain.PValue);
        Assert.Equal(11, chain.Measures.Single(measure => measure.Name == "largestDepth").Real);
        Assert.InRange(chain.Measures.Single(measure => measure.Name == "fanVotes").Shuffled, 3, 8);
        Assert.Equal((1, 0), (clique.PValue, clique.Z));
    }

    [Fact]
    public void A_longest_delay_that_no_link_meets_leaves_nothing_to_find() => Assert.Equal(
        1, InfluenceTest.Of(Networks.Of(Networks.Chain(12)), new() { MaxDelay = TimeSpan.Zero }).PValue);

    private static int Found(World world, int runs) => Enumerable.Range(1, runs).Count(
        seed => InfluenceTest.Of(world.Run(seed).Network, null, new() { Shuffles = 39, Replays = 0 }).ShowsInfluence);
}
