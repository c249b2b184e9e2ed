namespace CascadeGraphDb.Statistics.Inference;

/// <summary>
/// The votes that need no friend. A user's rate is that of the story at that instant, which is left wholly free, times
/// the activity of the user's class. Each seed then stands for as many spontaneous votes among the exposed as there
/// are exposed users for each unexposed one, both weighed by activity.
/// </summary>
internal sealed class SpontaneousVotes
{
    private const int Rounds = 12;

    /// <summary>Fewer would make the rate around a vote noisy, and more would blur a story's course.</summary>
    private const int SeedsInRate = 8;

    /// <summary>A class follows the trend of those below it until more seeds than this say otherwise.</summary>
    private const double PriorSeeds = 2;

    private readonly UserClasses _classes;
    private readonly double[] _activity;

    /// <summary>By class, the spontaneous fan votes that one more seed would add through its activity.</summary>
    private readonly double[] _pull;

    public SpontaneousVotes(StoryExposures[] stories, UserClasses classes)
    {
        SeedPeriod[] periods = [.. stories.SelectMany(story => story.Periods).Where(one => one.Seeds.Count > 0)];
        double[] seeds = new double[classes.Sizes.Length];
        (_classes, _activity) = (classes, Array.ConvertAll(seeds, _ => 1.0));
        foreach (SeedPeriod period in periods)
        {
            period.Seeds.ForEach(seed => seeds[classes[seed]]++);
        }

        for (int round = 0; round < Rounds; round++)
        {
            double[] chances = ChancesOf(periods, period => period.Unexposed);
            double growth = Growth(seeds, chances);
            for (int kind = 0; kind < seeds.Length; kind++)
            {
                double expected = kind == 0 ? 1 : _activity[kind - 1] * growth;
                _activity[kind] = (seeds[kind] + PriorSeeds) / (chances[kind] + (PriorSeeds / expected));
            }
        }

        _pull = [.. ChancesOf(periods, period => period.Exposed)
            .Select((chances, kind) => _activity[kind] * chances / (seeds[kind] + PriorSeeds))];
    }

    /// <summary>The variance that comes of taking the trend for seeds, in the classes that have few.</summary>
    public double TrendVariance => PriorSeeds * _pull.Sum(pull => pull * pull);

    /// <summary>The spontaneous votes among the exposed that each of a period's seeds stands for.</summary>
    public double PerSeed(SeedPeriod period) =>
        period.Seeds.Count == 0 ? 0 : Weighed(period.Exposed) / Weighed(period.Unexposed);

    /// <summary>Each seed with its whole effect on the estimate of those votes, for the variance.</summary>
    public IEnumerable<(int User, double Effect)> EffectsOf(SeedPeriod period)
    {
        double pull = 0;
        for (int kind = 0; kind < _pull.Length; kind++)
        {
            pull += _pull[kind] * _activity[kind] * period.Unexposed[kind];
        }

        double common = PerSeed(period) - (pull / Weighed(period.Unexposed));
        return period.Seeds.Select(seed => (seed, common + _pull[_classes[seed]]));
    }

    /// <summary>For each fan vote, the chance that its user would have voted unprompted in that tick.</summary>
    public double[] ChancesAt(StoryExposures story)
    {
        double[] rates = new double[story.Periods.Length];
        for (int index = 0; index < rates.Length; index++)
        {
            var (seeds, chances, weight) = (0.0, 0.0, 0.0);
            for (int away = 0; seeds < SeedsInRate && away < rates.Length; away++)
            {
                Add(index + away);
                Add(index - away - 1);
            }

            rates[index] = seeds == 0 ? 0 : seeds / chances * seeds / weight;

            void Add(int near)
            {
                if (story.Periods.ElementAtOrDefault(near) is { } period)
                {
                    (seeds, chances) = (seeds + period.Seeds.Count, chances + period.Chances);
                    weight += Weighed(period.Unexposed);
                }
            }
        }

        return Array.ConvertAll(
            story.FanVotes, vote => Math.Min(1, rates[vote.Period] * _activity[_classes[vote.User]]));
    }

    /// <summary>
    /// The usual ratio of a class's activity to that of the one below. No pair of classes has more than a limited
    /// say. Users with no friend are left out, since only a vote puts most of them in the data.
    /// </summary>
    private static double Growth(double[] seeds, double[] chances)
    {
        double sum = 0, weights = PriorSeeds;
        for (int kind = 2; kind < seeds.Length; kind++)
        {
            if (seeds[kind] * seeds[kind - 1] > 0)
            {
                double weight = Math.Min(5 * PriorSeeds, 1 / ((1 / seeds[kind]) + (1 / seeds[kind - 1])));
                sum += weight * Math.Log(seeds[kind] / chances[kind] / (seeds[kind - 1] / chances[kind - 1]));
                weights += weight;
            }
        }

        return Math.Exp(sum / weights);
    }

    /// <summary>By class, the votes that some of its users would cast at an activity of 1.</summary>
    private double[] ChancesOf(SeedPeriod[] periods, Func<SeedPeriod, float[]> users)
    {
        double[] sums = new double[_activity.Length];
        foreach (SeedPeriod period in periods)
        {
            double rate = period.Seeds.Count / Weighed(period.Unexposed);
            float[] shares = users(period);
            for (int kind = 0; kind < sums.Length; kind++)
            {
                sums[kind] += rate * shares[kind];
            }
        }

        return sums;
    }

    private double Weighed(float[] users)
    {
        double sum = 0;
        for (int kind = 0; kind < users.Length; kind++)
        {
            sum += _activity[kind] * users[kind];
        }

        return sum;
    }
}
