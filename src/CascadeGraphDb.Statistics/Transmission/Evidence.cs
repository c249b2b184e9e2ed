namespace CascadeGraphDb.Statistics.Inference;

/// <summary>Fan votes whose parents' exposures may have worked in one and the same tick.</summary>
/// <param name="Parents">How many equally likely parents each has, in effect.</param>
/// <param name="Delay">The delay after the likeliest.</param>
/// <param name="Votes">How many such votes were caused.</param>
internal readonly record struct Overlap(double Parents, long Delay, double Votes);

/// <summary>What one story, or all together, says of the rate.</summary>
/// <param name="Waits">Every exposure, until the fan voted or was no longer watched.</param>
/// <param name="Overlaps">The votes that more than one exposure may have caused at once.</param>
/// <param name="FanVotes">The votes that followed an exposure.</param>
/// <param name="Spontaneous">How many of those are expected without any influence.</param>
/// <param name="Variance">The variance of their true number about that estimate.</param>
internal sealed record Evidence(Waits[] Waits, Overlap[] Overlaps, double FanVotes, double Spontaneous, double Variance)
{
    /// <summary>With a smaller hazard in a tick, two exposures hardly ever work in the same one.</summary>
    private const double CoarseHazard = 0.01;

    /// <summary>The fan votes that influence must account for.</summary>
    public double Caused => Math.Max(0, FanVotes - Spontaneous);

    /// <summary>For each fan vote of one story, the chance that it was spontaneous, given its delays.</summary>
    public double[] Doubts { get; private init; } = [];

    /// <summary>Shares each fan vote among its parents and chance, by how likely each was to bring it then.</summary>
    public static Evidence Of(
        StoryExposures story, DelayDistribution delays, SpontaneousVotes spontaneous, WaitTally tally)
    {
        double[] doubts = spontaneous.ChancesAt(story);
        List<Overlap> overlaps = [];
        for (int vote = 0; vote < doubts.Length; vote++)
        {
            ReadOnlySpan<long> parents = story.DelaysOf(story.FanVotes[vote]);
            var (sum, squares, likeliest) = (0.0, 0.0, (Hazard: 0.0, Delay: 0L));
            foreach (long delay in parents)
            {
                double hazard = delays.HazardAt(delay);
                (sum, squares) = (sum + hazard, squares + (hazard * hazard));
                likeliest = hazard > likeliest.Hazard ? (hazard, delay) : likeliest;
            }

            doubts[vote] = sum > 0 ? doubts[vote] / DelayDistribution.ChanceOfVote(sum, doubts[vote]) : 1;
            double credit = sum > 0 ? (1 - doubts[vote]) / sum : 0;
            foreach (long delay in parents)
            {
                tally.Add(new(delay - 1, 1, credit * delays.HazardAt(delay)));
            }

            if (sum - likeliest.Hazard > CoarseHazard)
            {
                overlaps.Add(new(sum * sum / squares, likeliest.Delay, 1 - doubts[vote]));
            }
        }

        Array.ForEach(story.Failures, tally.Add);
        var (expected, variance) = (0.0, 0.0);
        foreach (SeedPeriod period in story.Periods)
        {
            double perSeed = spontaneous.PerSeed(period);
            expected += period.Seeds.Count * perSeed;
            variance += period.Seeds.Count * perSeed * (1 + perSeed);
        }

        return new(tally.Take(), Merged(overlaps), doubts.Length, expected, variance) { Doubts = doubts };
    }

    public static Evidence Together(Evidence[] stories)
    {
        var tally = new WaitTally();
        Array.ForEach(stories, story => Array.ForEach(story.Waits, tally.Add));
        return new(
            tally.Take(),
            Merged(stories.SelectMany(story => story.Overlaps)),
            stories.Sum(story => story.FanVotes),
            stories.Sum(story => story.Spontaneous),
            stories.Sum(story => story.Variance));
    }

    private static Overlap[] Merged(IEnumerable<Overlap> overlaps) => [.. overlaps
        .GroupBy(overlap => (Parents: Math.Round(4 * overlap.Parents) / 4, overlap.Delay))
        .Select(alike => new Overlap(alike.Key.Parents, alike.Key.Delay, alike.Sum(overlap => overlap.Votes)))];
}
