using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>A probability with its 95% interval.</summary>
/// <param name="Value">The estimate.</param>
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
/// after a delay whose distribution is estimated too. Anyone may also vote unprompted, at a rate that is fitted with
/// alpha. It measures association: <see cref="InfluenceTest"/> asks whether that is influence.
/// </summary>
public sealed class TransmissionEstimate
{
    /// <summary>With more tied links than this for each active edge, the clock hides much of the spread.</summary>
    private const double MostTies = 0.1;

    private TransmissionEstimate(Network network, RateModel model, StoryRate[] stories)
    {
        (Overall, Stories, ExposureCurve) = (model.Overall(), stories, Curve(model.Stories));
        SpontaneousFanVotes = Math.Min(model.All.Spontaneous, model.All.FanVotes);
        double seeds = model.Stories.Sum(story => story.Periods.Sum(period => (long)period.Seeds.Count));
        SpontaneousRate = (seeds + SpontaneousFanVotes) / Math.Max(1, (double)network.Counts.Users * stories.Length);

        long tied = model.Stories.Sum(story => (long)story.TiedLinks);
        List<string> warnings = [];
        if (Overall is not null && network.Counts.Users == network.Counts.Voters && stories.Length == 1)
        {
            warnings.Add("Every user voted. If the links leave out fans who did not, the rate is too high.");
        }

        if (tied > MostTies * model.Stories.Sum(story => (long)story.Delays.Length))
        {
            warnings.Add(FormattableString.Invariant($"A fan and a friend voted at the same time in {tied:N0} cases. ")
                + "If the times are too coarse to show who came first, the rate is too low.");
        }

        Warnings = warnings;
    }

    /// <summary>The one rate that fits all stories best, or null where no fan was ever exposed.</summary>
    public Rate? Overall { get; }

    /// <summary>Each story's own rate, by story number.</summary>
    public IReadOnlyList<StoryRate> Stories { get; }

    /// <summary>The chance of voting after 0, 1, 2 and more friends have. It assumes no model.</summary>
    public IReadOnlyList<ExposurePoint> ExposureCurve { get; }

    /// <summary>The chance that a user votes on a story unprompted, after its first instant.</summary>
    public double SpontaneousRate { get; }

    /// <summary>How many of the fan votes would have come without a friend's vote.</summary>
    public double SpontaneousFanVotes { get; }

    /// <summary>What to know before quoting the rate, a sentence or two each.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Estimates from a network that holds all fans of its voters, whether or not they voted.</summary>
    /// <param name="network">The network. Its stated parents play no part.</param>
    /// <param name="options">
    /// Only <see cref="CascadeOptions.RespectLinkDates"/> and <see cref="CascadeOptions.MaxDelay"/> matter.
    /// </param>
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
        var model = new RateModel(network, options ?? new CascadeOptions(), parallel);
        var rates = new StoryRate[model.Stories.Length];
        Parallel.For(0, rates.Length, parallel, story => rates[story] = new StoryRate(
            network.StoryIds[story],
            model.Stories[story].Exposures,
            model.Stories[story].FanVotes.Length,
            model.RateOf(story)));
        return new TransmissionEstimate(network, model, rates);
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
