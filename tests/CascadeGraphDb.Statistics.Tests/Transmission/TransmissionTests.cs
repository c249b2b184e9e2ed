using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Statistics.Tests.Inference;

public class TransmissionTests
{
    [Fact]
    public void Three_votes_from_ten_fans_give_the_binomial_estimate_and_interval()
    {
        var estimate = TransmissionEstimate.Of(Star(fans: 10, voters: 3));
        var story = estimate.Stories.Single();

        // The ends solve 3 ln(p / 0.3) + 7 ln((1 - p) / 0.7) = -1.9207.
        Near.Equal(0.3, estimate.Overall?.Value, 1e-5);
        Near.Equal(0.084559, story.Rate?.Low, 1e-4);
        Near.Equal(0.606539, story.Rate?.High, 1e-4);
        Assert.Equal(("s", 10L, 3), (story.StoryId, story.Exposures, story.FanVotes));
    }

    [Theory]
    [InlineData(0, 0, 0, 0.174753)]
    [InlineData(10, 1, 0.825247, 1)]
    public void No_votes_and_all_votes_give_an_interval_with_one_side(int voters, double rate, double low, double high)
    {
        var overall = TransmissionEstimate.Of(Star(fans: 10, voters)).Overall.Value;

        Assert.Equal(rate, overall.Value);
        Near.Equal(low, overall.Low, 1e-4);
        Near.Equal(high, overall.High, 1e-4);
    }

    [Fact]
    public void Without_exposures_there_is_no_estimate()
    {
        var estimate = TransmissionEstimate.Of(Star(fans: 0, voters: 0));

        Assert.Null(estimate.Overall);
        Assert.Null(estimate.Stories.Single().Rate);
        Assert.Empty(TransmissionEstimate.Of(new Network(new(), new())).ExposureCurve);
    }

    [Fact]
    public void The_exposure_curve_counts_fans_who_never_vote_and_no_tied_friend()
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        foreach (var link in new[] { "ba", "ca", "cb", "da", "db", "dc", "ec", "ab" })
        {
            links.Add(link.AsSpan(0, 1), link.AsSpan(1));
        }

        foreach (var (user, at) in new[] { ("a", 1), ("b", 2), ("c", 3), ("e", 3) })
        {
            votes.Add(user, "s", at);
        }

        var curve = TransmissionEstimate.Of(new Network(votes, links)).ExposureCurve;

        Assert.Equal([(5, 2), (3, 1), (2, 1), (1, 0)], curve.Select(point => ((int)point.Exposed, (int)point.Votes)));
    }

    [Fact]
    public void A_link_made_after_the_story_exposes_no_one_when_dates_are_respected()
    {
        var network = Star(fans: 10, voters: 3, lateFans: 4);

        Near.Equal(0.3, TransmissionEstimate.Of(network).Overall?.Value, 1e-5);
        Near.Equal(0.5, TransmissionEstimate.Of(network, new() { RespectLinkDates = true }).Overall?.Value, 1e-5);
    }

    [Theory]
    [InlineData(0.03, 3600)]
    [InlineData(0.3, 0)]
    [InlineData(0.5, 3600)]
    public void The_simulated_rate_is_recovered(double alpha, double delay)
    {
        var options = new SimulationOptions { Alpha = alpha, MeanDelay = delay, Starters = 10 };
        var network = new Simulation(Simulation.RandomFanGraph(300, 5, 1), options).ToNetwork();

        var estimate = TransmissionEstimate.Of(network);

        Near.Equal(alpha, estimate.Overall?.Value, 0.1);
        Assert.InRange(alpha, estimate.Overall.Value.Low, estimate.Overall.Value.High);
        Assert.InRange(estimate.Stories.Count(story => story.Rate?.Low <= alpha && alpha <= story.Rate?.High), 89, 100);
        Assert.Equal(estimate.Overall, TransmissionEstimate.Of(network, threads: 1).Overall);
    }

    [Fact]
    public void Spontaneous_votes_of_exposed_fans_are_not_credited_to_their_friends()
    {
        var options = new SimulationOptions { Alpha = 0.05, Spontaneous = 200 };

        var estimate =
            TransmissionEstimate.Of(new Simulation(Simulation.RandomFanGraph(1000, 5, 1), options).ToNetwork());

        var naive =
            (double)estimate.Stories.Sum(story => story.FanVotes) / estimate.Stories.Sum(story => story.Exposures);
        Assert.True(naive > 0.1, $"{naive}");
        Near.Equal(0.05, estimate.Overall?.Value, 0.1);
    }

    [Fact]
    public void At_least_90_in_100_intervals_hold_the_true_rate()
    {
        var covered = Enumerable.Range(1, 100).Count(seed =>
        {
            var options = new SimulationOptions { Alpha = 0.1, Starters = 5, Stories = 20, RandomSeed = seed };
            var network = new Simulation(Simulation.RandomFanGraph(300, 5, seed), options).ToNetwork();
            return TransmissionEstimate.Of(network, threads: 1).Overall is { Low: <= 0.1, High: >= 0.1 };
        });

        Assert.InRange(covered, 90, 100);
    }

    private static Network Star(int fans, int voters, int lateFans = 0)
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        votes.Add("hub", "s", 0);
        for (var fan = 1; fan <= fans; fan++)
        {
            links.Add($"f{fan}", "hub", since: fan > fans - lateFans ? 1000 * Instant.Second : null);
            if (fan <= voters)
            {
                votes.Add($"f{fan}", "s", 7 * fan * fan * Instant.Second);
            }
        }

        return new Network(votes, links);
    }
}
