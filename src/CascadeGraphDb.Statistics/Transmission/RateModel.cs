using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>
/// The joint fit of a network's spontaneous votes, delays and transmission rate. The seeds tell how many fan votes
/// would have come anyway, and the rate must account for the rest. That count has no floor and assumes no shape in
/// time, so with independent voters it is right on average.
/// </summary>
internal sealed class RateModel
{
    /// <summary>
    /// The standard error of the spontaneous fan votes, as a share, that no amount of data removes: the users of a
    /// class are only roughly alike.
    /// </summary>
    private const double Misfit = 0.07;

    private readonly SpontaneousVotes _spontaneous;
    private readonly DelayDistribution _delays;
    private readonly Lazy<DelayDistribution[]> _otherDelays;
    private readonly Evidence[] _evidence;
    private readonly int _users;

    public RateModel(Network network, CascadeOptions options, ParallelOptions parallel)
    {
        var classes = new UserClasses(network);
        (Stories, _users) = (ExposureCounter.CountAll(network, classes, options, parallel), classes.Users);
        _spontaneous = new SpontaneousVotes(Stories, classes);
        var fitter = new DelayFitter(Stories, _spontaneous, parallel.CancellationToken);
        if (fitter.Best.ShareWithin(fitter.LongestWait / 2) < 0.75)
        {
            // Delays that fill the whole log, as shared tastes give, cannot tell what its end cut off.
            Stories = Array.ConvertAll(Stories, story => story.WatchedFor(fitter.LongestWait));
            fitter = new DelayFitter(Stories, _spontaneous, parallel.CancellationToken);
        }

        (_delays, _otherDelays, _evidence) = (fitter.Best, new(fitter.Extremes), new Evidence[Stories.Length]);
        using var tallies = new ThreadLocal<WaitTally>(() => new());
        Parallel.For(0, Stories.Length, parallel, story =>
            _evidence[story] = Evidence.Of(Stories[story], _delays, _spontaneous, tallies.Value!));
        All = Evidence.Together(_evidence);
    }

    public StoryExposures[] Stories { get; }

    public Evidence All { get; }

    /// <summary>The overall rate alone, or null where no fan was ever exposed.</summary>
    public double? Alpha => All.Waits is [] ? null : new RateLikelihood(All, _delays, All.Caused).Peak();

    public Rate? Overall() => Alpha is { } alpha ? RateOf(All with { Variance = OverallVariance(alpha) }) : null;

    public Rate? RateOf(int story) => _evidence[story].Waits is [] ? null : RateOf(_evidence[story]);

    /// <summary>
    /// Three things are uncertain, and each gives an interval: which exposures happened to work, how many fan votes
    /// were spontaneous, and the delays. On each side, their distances from the estimate add as errors do.
    /// </summary>
    private Rate RateOf(Evidence evidence)
    {
        var (alpha, low, high) = new RateLikelihood(evidence, _delays, evidence.Caused).Interval();
        double margin = RateLikelihood.Z95 * Math.Sqrt(evidence.Variance);
        double[][] ends =
        [
            [low, high],
            margin > 0 ? [PeakWith(_delays, -margin), PeakWith(_delays, margin)] : [],
            Array.ConvertAll(_otherDelays.Value, delays => PeakWith(delays, 0)),
        ];

        // Near 1, a rate's errors are far from even, and those of its hazard are more nearly so.
        double lowHazard = Math.Max(0, Hazard(alpha) - Reach(rate => -Hazard(rate)));
        double lowest = Math.Min(alpha - Reach(rate => -rate), DelayDistribution.Chance(lowHazard));
        return new(alpha, Math.Max(0, lowest), Math.Min(1, alpha + Reach(rate => rate)));

        static double Hazard(double rate) => -LogSpace.LogOnePlus(-Math.Min(rate, 1 - 1e-9));

        double PeakWith(DelayDistribution delays, double more) =>
            new RateLikelihood(evidence, delays, evidence.Caused + more).Peak();

        double Reach(Func<double, double> scale) => Math.Sqrt(ends.Sum(
            interval => Math.Pow(interval.Select(end => scale(end) - scale(alpha)).Append(0).Max(), 2)));
    }

    /// <summary>
    /// Votes are not independent: a busy user is busy in every story, and an appealing story appeals to all. The
    /// variance therefore grows by what the sums for each user, and for each story, scatter beyond chance.
    /// </summary>
    private double OverallVariance(double alpha)
    {
        double[] byUser = new double[_users];
        double squares = 0, variance = All.Spontaneous + _spontaneous.TrendVariance;
        foreach (var (story, evidence) in Stories.Zip(_evidence))
        {
            foreach (var (user, effect) in story.Periods.SelectMany(_spontaneous.EffectsOf))
            {
                byUser[user] -= effect;
                (squares, variance) = (squares + (effect * effect), variance + (effect * effect));
            }

            for (int vote = 0; vote < story.FanVotes.Length; vote++)
            {
                byUser[story.FanVotes[vote].User] += evidence.Doubts[vote];
                squares += evidence.Doubts[vote] * evidence.Doubts[vote];
            }
        }

        double amongUsers = byUser.Sum(sum => sum * sum) - squares;
        double byStory = _evidence.Sum(story => Math.Pow(
            new RateLikelihood(story, _delays, story.Caused).Surplus(alpha)
                + Math.Min(0, story.FanVotes - story.Spontaneous),
            2));
        double amongStories = (byStory * Stories.Length / Math.Max(1, Stories.Length - 1)) - variance - All.Caused;
        return variance + Math.Max(0, amongUsers) + Math.Max(0, amongStories) + Math.Pow(Misfit * All.Spontaneous, 2);
    }
}
