using CascadeGraphDb.Benchmarks;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics.Inference;
using CsCheck;

namespace CascadeGraphDb.Statistics.Tests.Inference;

/// <summary>A few runs of what the calibration measures, on a simulator that is not the estimator's.</summary>
public class CoverageTests
{
    private static readonly Dictionary<string, World> Worlds = new()
    {
        ["independent voters"] = new(),
        ["busy users with more links"] = new() { ActivitySpread = 1.5, BusyAreLinked = true },
        ["60% seeds"] = new() { Rate = 0.03, Unprompted = 45 },
        ["cut off"] = new() { Rate = 0.1, Steady = true, Watched = 12 },
        ["rounds"] = new() { Rate = 0.3, Unprompted = 0, Stories = 4, Rounds = true },
        ["one story"] = new() { Rate = 0.8, Unprompted = 0, Users = 300, Stories = 1 },
    };

    public static TheoryData<string> Names => [.. Worlds.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Most_intervals_hold_the_true_rate(string name)
    {
        var world = Worlds[name];
        Rate[] rates =
            [.. Enumerable.Range(1, 12).Select(seed => TransmissionEstimate.Of(world.Run(seed).Network).Overall.Value)];

        Assert.InRange(rates.Count(rate => rate.Low <= world.Rate && world.Rate <= rate.High), 10, 12);
        Assert.Equal(world.Rate, rates.Average(rate => rate.Value), 0.004 + (0.06 * world.Rate));
    }

    [Fact]
    public void Fan_votes_are_the_engines_whatever_the_longest_delay() => Gen.Select(Gen.Int, Gen.Int[0, 30]).Check(
        given =>
        {
            var network = Networks.Random(given.Item1, stories: 5);
            var options = new CascadeOptions { MaxDelay = TimeSpan.FromSeconds(given.Item2) };

            var estimate = TransmissionEstimate.Of(network, options);

            Assert.Equal(
                network.AnalyzeAll(options, result => result.Story.FanVotes),
                estimate.Stories.Select(story => story.FanVotes));
            Assert.All(
                estimate.Stories.Select(story => story.Rate).Append(estimate.Overall).OfType<Rate>(),
                rate => Assert.InRange(rate.Value, Math.Max(0, rate.Low), Math.Min(1, rate.High)));
            Assert.All(estimate.ExposureCurve, point => Assert.InRange(point.Votes, 0, point.Exposed));
        },
        cases: 60);

    [Fact]
    public void A_clock_too_coarse_for_the_delays_is_warned_of() => Assert.Contains(
        "too coarse",
        Assert.Single(TransmissionEstimate.Of(new World { Rate = 0.1, Clock = 6 * 3600 }.Run(1).Network).Warnings));
}
