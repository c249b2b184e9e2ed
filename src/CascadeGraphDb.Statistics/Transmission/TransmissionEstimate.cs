using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>A probability with its 95% interval.</summary>
/// <param name="Value">The maximum-likelihood estimate.</param>
/// <param name="Low">The lower end of the interval.</param>
/// <param name="High">The upper end of the interval.</param>
public readonly record struct Rate(double Value, double Low, double High);

/// <summary>One story's transmission rate.</summary>
/// <param name="StoryId">The story.</param>
/// <param name="Exposures">The times that a vote was shown to a fan who had not voted yet.</param>
/// <param name="FanVotes">The voters with a friend who voted earlier.</param>
/// <param name="Rate">The chance that an exposure leads to a vote, or null where there was no exposure.</param>
public sealed record StoryRate(string StoryId, long Exposures, int FanVotes, Rate? Rate);

/// <summary>A point of the exposure curve.</summary>
/// <param name="Friends">A number of friends who have voted.</param>
/// <param name="Exposed">The pairs of user and story in which that many had, while the user had not.</param>
/// <param name="Votes">Those in which the user voted before another friend did.</param>
/// <param name="Chance">Their share, with Wilson's interval.</param>
public sealed record ExposurePoint(int Friends, long Exposed, long Votes, Rate Chance);

/// <summary>
/// The transmission rate of the independent cascade model: each vote makes each fan vote with probability alpha,
/// after a delay whose distribution is estimated too. Anyone may also vote unprompted, as often as users with no
/// voting friend do at that time.
/// </summary>
public sealed class TransmissionEstimate
{
    private TransmissionEstimate(Rate? overall, StoryRate[] stories, ExposurePoint[] curve) =>
        (Overall, Stories, ExposureCurve) = (overall, stories, curve);

    /// <summary>The one rate that fits all stories best, or null where no fan was ever exposed.</summary>
    public Rate? Overall { get; }

    /// <summary>Each story's own rate, by story number.</summary>
    public IReadOnlyList<StoryRate> Stories { get; }

    /// <summary>The chance of voting after 0, 1, 2 and more friends have. It assumes no model.</summary>
    public IReadOnlyList<ExposurePoint> ExposureCurve { get; }

    /// <summary>Estimates from a network that holds all fans of its voters, whether or not they voted.</summary>
    /// <param name="network">The network.</param>
    /// <param name="options">Only <see cref="CascadeOptions.RespectLinkDates"/> matters.</param>
    /// <param name="threads">How many stories are in hand at once. The default is one for each core.</param>
    /// <param name="cancellation">Stops the work between stories.</param>
    public static TransmissionEstimate Of(
        Network network, CascadeOptions? options = null, int? threads = null, CancellationToken cancellation = default)
    {
        var parallel = new ParallelOptions
        {
            MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount,
            CancellationToken = cancellation,
        };
        StoryExposures[] stories = ExposureCounter.CountAll(network, options ?? new CascadeOptions(), parallel);
        var delays = new DelayDistribution(stories, parallel);
        var likelihoods = new RateLikelihood[stories.Length];
        var rates = new StoryRate[stories.Length];
        Parallel.For(0, stories.Length, parallel, story =>
        {
            StoryExposures counted = stories[story];
            likelihoods[story] = new RateLikelihood(counted, delays);
            Rate? rate = counted.Exposures == 0 ? null : RateLikelihood.Maximize(likelihoods[story].At);
            rates[story] = new StoryRate(network.StoryIds[story], counted.Exposures, counted.FanVotes, rate);
        });

        (double Log, double Slope) Together(double alpha)
        {
            // The terms are added in story order, so the result does not depend on the threads.
            var terms = new (double Log, double Slope)[likelihoods.Length];
            Parallel.For(0, terms.Length, parallel, story => terms[story] = likelihoods[story].At(alpha));
            return (terms.Sum(term => term.Log), terms.Sum(term => term.Slope));
        }

        bool exposed = stories.Any(story => story.Exposures > 0);
        Rate? overall = exposed ? delays.Widen(RateLikelihood.Maximize(Together)) : null;
        return new TransmissionEstimate(overall, rates, Curve(stories));
    }

    private static ExposurePoint[] Curve(StoryExposures[] stories)
    {
        var sums = new (long Exposed, long Votes)[stories.Select(story => story.Curve.Length).DefaultIfEmpty().Max()];
        foreach (var (friends, point) in stories.SelectMany(story => story.Curve.Index()))
        {
            sums[friends] = (sums[friends].Exposed + point.Exposed, sums[friends].Votes + point.Votes);
        }

        return [.. sums.TakeWhile(sum => sum.Exposed > 0).Select(
            (sum, friends) => new ExposurePoint(friends, sum.Exposed, sum.Votes, Wilson(sum.Votes, sum.Exposed)))];
    }

    private static Rate Wilson(double votes, double exposed)
    {
        const double Z = RateLikelihood.Z95;
        double middle = (votes + (Z * Z / 2)) / (exposed + (Z * Z));
        double half = Z * Math.Sqrt((votes * (exposed - votes) / exposed) + (Z * Z / 4)) / (exposed + (Z * Z));
        return new Rate(votes / exposed, votes == 0 ? 0 : middle - half, votes == exposed ? 1 : middle + half);
    }
}
