using MathNet.Numerics.Distributions;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>One story's value of a measure, with its size and its side of a comparison.</summary>
internal readonly record struct Reading(double Value, int Size, bool IsFirst);

/// <summary>The difference between two groups within blocks of stories, averaged over the blocks.</summary>
internal sealed record Contrast(double Value, double Error, int Freedom, int Stories)
{
    /// <summary>Smaller blocks would often hold one group only, and larger ones would match less closely.</summary>
    private const int BlockStories = 6;

    /// <summary>The largest story of a block has at most so many times the votes of the smallest.</summary>
    private const double WidestBlock = 1.5;

    public static Contrast? Raw(Reading[] stories) => Within([stories]);

    /// <summary>
    /// Blocks are runs of stories in order of size, cut with no regard to group. Pairing each story with its nearest
    /// in the other group would instead leave the larger group larger in most pairs.
    /// </summary>
    public static Contrast? Matched(Reading[] stories)
    {
        List<List<Reading>> blocks = [];
        foreach (var alike in stories.GroupBy(story => story.Size).OrderBy(alike => alike.Key))
        {
            // Stories of one size that hold both groups are an exact match, and need no others.
            if (blocks is not [.., { Count: < BlockStories } open]
                || alike.Key > WidestBlock * open[0].Size
                || alike.Count() >= BlockStories)
            {
                blocks.Add([]);
            }

            blocks[^1].AddRange(alike);
        }

        return Within(blocks);
    }

    /// <summary>Bonferroni's correction, under which an interval and its p-value always agree.</summary>
    public Difference Among(int tests)
    {
        double margin = Error * StudentT.InvCDF(0, 1, Freedom, 1 - (0.025 / tests));
        double chance = Value == 0 ? 1 : Error > 0 ? 2 * StudentT.CDF(0, 1, Freedom, -Math.Abs(Value) / Error) : 0;
        return new(Value, Value - margin, Value + margin, Math.Min(1, tests * chance), Stories);
    }

    /// <summary>
    /// Least squares with a level for each block. The variance is the larger of Welch's kind, which allows the groups
    /// unequal variances, and the pooled one, which holds up better under outliers.
    /// </summary>
    private static Contrast? Within(IEnumerable<IReadOnlyList<Reading>> all)
    {
        Block[] blocks = [.. all.Select(stories => new Block(stories)).Where(block => block.Weight > 0)];
        int stories = blocks.Sum(block => block.Stories.Count), firsts = blocks.Sum(block => block.Firsts);
        int fewer = Math.Min(firsts, stories - firsts);
        if (fewer < Grouping.FewestStories)
        {
            return null;
        }

        double weight = blocks.Sum(block => block.Weight), welch = 0, pooled = 0;
        double value = blocks.Sum(block => block.Stories.Sum(one => block.Side(one) * block.Excess(one))) / weight;
        foreach (Block block in blocks)
        {
            foreach (Reading story in block.Stories)
            {
                double side = block.Side(story), share = 1.0 / block.Stories.Count;
                double leverage = share + (side * side / weight);
                double square = Math.Pow(block.Excess(story) - (value * side), 2) / (1 - leverage);
                (welch, pooled) = (welch + (side * side * square), pooled + (block.Weight * share * square));
            }
        }

        // Rounding alone must not count as a difference.
        double noise = 1e-12 * blocks.Max(block => Math.Abs(block.Mean));
        double error = Math.Sqrt(Math.Max(welch, pooled)) / weight;
        return new(Math.Abs(value) > noise ? value : 0, error, fewer - 1, stories);
    }

    private sealed class Block(IReadOnlyList<Reading> stories)
    {
        public IReadOnlyList<Reading> Stories => stories;

        public int Firsts { get; } = stories.Count(story => story.IsFirst);

        public double Mean { get; } = stories.Select(story => story.Value).DefaultIfEmpty().Average();

        public double Weight => (double)Firsts * (stories.Count - Firsts) / Math.Max(1, stories.Count);

        public double Side(Reading story) => (story.IsFirst ? 1 : 0) - ((double)Firsts / stories.Count);

        public double Excess(Reading story) => story.Value - Mean;
    }
}
