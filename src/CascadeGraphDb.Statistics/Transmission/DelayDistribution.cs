using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>
/// How long a fan takes to act on an exposure. Without it, a friend who voted while the fan was already on the way
/// would count as an exposure that failed. The hazard is constant within a bin, with two bins to each doubling of
/// the delay, and its total H gives alpha = 1 - exp(-H).
/// </summary>
internal sealed class DelayDistribution
{
    private const int Bins = 122;
    private const int MostRounds = 500;
    private const double Settled = 1e-5;

    /// <summary>Keeps every delay that was seen possible.</summary>
    private const double LeastVotes = 1e-30;

    /// <summary>Pins the bins whose hazard is on its way to 0, which are no longer free parameters.</summary>
    private const double Ridge = 1e-3;

    private readonly StoryExposures[] _stories;
    private readonly double[] _hazards = new double[Bins];
    private readonly double[] _hazardBefore = new double[Bins + 1];

    /// <summary>
    /// Maximizes the likelihood by expectation-maximization: a hazard is votes caused over ticks waited.
    /// </summary>
    public DelayDistribution(StoryExposures[] stories, ParallelOptions parallel)
    {
        _stories = stories;
        var (waited, votes) = TicksWaitedAndDelaysSeen();
        bool[] seen = Array.ConvertAll(votes, count => count > 0);
        for (int round = 0; round < MostRounds; round++)
        {
            double moved = 0;
            for (int bin = 0; bin < Bins; bin++)
            {
                double hazard = seen[bin] ? Math.Max(LeastVotes, votes[bin]) / waited[bin] : 0;
                moved += Math.Abs(hazard - _hazards[bin]) * Width(bin);
                (_hazards[bin], _hazardBefore[bin + 1]) = (hazard, _hazardBefore[bin] + (hazard * Width(bin)));
            }

            if (moved <= Settled * Total)
            {
                break;
            }

            double[][] caused = new double[stories.Length][];
            Parallel.For(0, stories.Length, parallel, story => caused[story] = VotesCaused(stories[story]));
            votes = [.. Enumerable.Range(0, Bins).Select(bin => seen[bin] ? caused.Sum(story => story[bin]) : 0)];
        }
    }

    private double Total => _hazardBefore[Bins];

    /// <summary>Of the exposures that work, the shares whose delay is shorter than this one, and equal to it.</summary>
    public (double Before, double At) SharesOf(long delay)
    {
        int bin = BinOf(delay);
        double before = _hazardBefore[bin] + (_hazards[bin] * (delay - Start(bin)));
        double at = Math.Exp(-before) * Chance(_hazards[bin]) / Chance(Total);
        return (Math.Min(1 - at, Chance(before) / Chance(Total)), at);
    }

    /// <summary>
    /// Widens an interval that took the delays and the unprompted votes as known, to hold Wald's interval for log H,
    /// which does not. That matters where few fans are left to show the long delays, or many votes are unprompted.
    /// </summary>
    public Rate Widen(Rate rate)
    {
        if (rate.Value is 0 or 1)
        {
            return rate;
        }

        var totals = CreateVector.Dense(Bins, bin => _hazards[bin] * Width(bin));
        Vector<double> weights = Information().Cholesky().Solve(totals);
        double variance = (totals * weights) + _stories.Sum(story => VarianceFromUnprompted(story, weights));
        double total = -Math.Log(1 - rate.Value);
        double factor = Math.Exp(RateLikelihood.Z95 * Math.Sqrt(variance) / Total);

        // An interval that reaches 0 is one of little evidence, where Wald's is far too wide.
        return rate.Low == 0
            ? rate
            : new(rate.Value, Math.Min(rate.Low, Chance(total / factor)), Math.Max(rate.High, Chance(total * factor)));
    }

    /// <summary>Bins start at 1, 2, 3, 4, 6, 8, 12, 16 and so on.</summary>
    private static int BinOf(long delay)
    {
        int shift = Math.Max(0, (int)long.Log2(delay) - 1);
        return (2 * shift) + (int)(delay >> shift) - 1;
    }

    private static long Width(int bin) => 1L << (Math.Max(0, bin - 1) / 2);

    private static long Start(int bin) => bin == 0 ? 1 : (3 - (bin % 2)) * Width(bin);

    private static double Chance(double hazard) => hazard > 1
        ? 1 - Math.Exp(-hazard)
        : -SpecialFunctions.Expm1(-hazard);

    private (double[] Waited, double[] Seen) TicksWaitedAndDelaysSeen()
    {
        double[] waited = new double[Bins], seen = new double[Bins];
        foreach (long delay in _stories.SelectMany(story => story.Delays))
        {
            waited[BinOf(delay)] += delay - Start(BinOf(delay)) + 1;
            seen[BinOf(delay)]++;
        }

        double longer = _stories.Sum(story => story.Failures);
        for (int bin = Bins - 1; bin >= 0; longer += seen[bin--])
        {
            waited[bin] += longer * Width(bin);
        }

        return (waited, seen);
    }

    /// <summary>The chance of a fan vote in the tick in which it came, from any cause.</summary>
    private double ChanceOf(StoryExposures story, int fanVote)
    {
        double hazard = 0;
        foreach (long delay in story.DelaysOf(fanVote))
        {
            hazard += _hazards[BinOf(delay)];
        }

        return story.Unprompted[fanVote] + ((1 - story.Unprompted[fanVote]) * Chance(hazard));
    }

    private double[] VotesCaused(StoryExposures story)
    {
        double[] caused = new double[Bins];
        for (int fanVote = 0; fanVote < story.FanVotes; fanVote++)
        {
            double inverse = 1 / ChanceOf(story, fanVote);
            foreach (long delay in story.DelaysOf(fanVote))
            {
                caused[BinOf(delay)] += _hazards[BinOf(delay)] * inverse;
            }
        }

        return caused;
    }

    /// <summary>The observed information about the logarithms of the hazards.</summary>
    private Matrix<double> Information()
    {
        double[,] information = new double[Bins, Bins];
        double[] shares = new double[Bins];
        List<int> causes = [];
        foreach (StoryExposures story in _stories)
        {
            for (int fanVote = 0; fanVote < story.FanVotes; fanVote++)
            {
                double chance = ChanceOf(story, fanVote);
                foreach (long delay in story.DelaysOf(fanVote))
                {
                    int bin = BinOf(delay);
                    if (shares[bin] == 0)
                    {
                        causes.Add(bin);
                    }

                    shares[bin] += _hazards[bin] / chance;
                }

                foreach (int row in causes)
                {
                    information[row, row] += Ridge * shares[row];
                    foreach (int column in causes)
                    {
                        information[row, column] += (1 - chance) * shares[row] * shares[column];
                    }
                }

                causes.Clear();
                Array.Clear(shares);
            }
        }

        return CreateMatrix.Dense(
            Bins, Bins, (row, column) => row == column && _hazards[row] == 0 ? 1 : information[row, column]);
    }

    /// <summary>The delta method: each period's rate of unprompted votes is itself an estimate, and moves H.</summary>
    private double VarianceFromUnprompted(StoryExposures story, Vector<double> weights)
    {
        double squares = 0, shift = 0;
        for (int fanVote = 0; fanVote < story.FanVotes; fanVote++)
        {
            double chance = ChanceOf(story, fanVote), unprompted = story.Unprompted[fanVote];
            foreach (long delay in story.DelaysOf(fanVote))
            {
                shift += (1 - chance)
                    * (unprompted / chance) * (_hazards[BinOf(delay)] / chance) * weights[BinOf(delay)];
            }

            if (fanVote + 1 == story.FanVotes || story.Unprompted[fanVote + 1] != unprompted)
            {
                (squares, shift) = (squares + (shift * shift), 0);
            }
        }

        return squares / UnpromptedVotes.SeedsInPeriod;
    }
}
