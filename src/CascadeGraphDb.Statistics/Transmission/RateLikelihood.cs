using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>The likelihood of alpha, given the delays and how many of the fan votes were caused.</summary>
internal sealed class RateLikelihood
{
    public const double Z95 = 1.959963984540054;

    /// <summary>The search stops short of 0 and 1, where the logarithm is infinite.</summary>
    private const double Highest = 1 - 1e-9;
    private const double Lowest = 1e-12;

    private readonly double _caused;
    private readonly (double Share, double Count)[] _failed;
    private readonly (double Parents, double Before, double At, double Votes)[] _overlaps;

    public RateLikelihood(Evidence evidence, DelayDistribution delays, double caused)
    {
        _caused = Math.Max(0, caused);
        double credits = evidence.Waits.Sum(waits => waits.Credit), scale = credits > 0 ? _caused / credits : 0;
        _failed = Array.ConvertAll(
            evidence.Waits,
            waits => (delays.ShareWithin(waits.Ticks), Math.Max(0, waits.Count - (scale * waits.Credit))));
        _overlaps = Array.ConvertAll(evidence.Overlaps, overlap =>
        {
            double before = delays.ShareWithin(overlap.Delay - 1);
            return (overlap.Parents, before, delays.ShareWithin(overlap.Delay) - before, scale * overlap.Votes);
        });
    }

    /// <summary>The likeliest alpha.</summary>
    public double Peak() => Slope(Lowest) <= 0 ? 0
        : Slope(Highest) >= 0 ? 1
        : Root(alpha => Math.Asinh(Slope(alpha)), Lowest, Highest);

    /// <summary>The peak, and the alphas at which the likelihood-ratio test begins to reject.</summary>
    public Rate Interval()
    {
        double best = Peak(), inside = Math.Clamp(best, Lowest, Highest), peak = Log(inside);

        // The root of the deviance is nearly a straight line, which takes few steps to cross.
        double Rejection(double alpha) => Math.Sqrt(2 * Math.Max(0, peak - Log(alpha))) - Z95;
        return new Rate(
            best,
            Rejection(Lowest) > 0 ? Root(Rejection, Lowest, inside) : 0,
            Rejection(Highest) > 0 ? Root(Rejection, inside, Highest) : 1);
    }

    /// <summary>How many more votes were caused than this alpha leads one to expect.</summary>
    public double Surplus(double alpha) => alpha is > 0 and < 1 ? alpha * Slope(alpha) : 0;

    /// <summary>
    /// A caused vote contributes alpha, and any other exposure 1 - alpha F, where F is the share of delays that it
    /// outlasted. Where k exposures each had the chance c in the vote's tick, 1 - (1 - c)^k stands in place of k c.
    /// </summary>
    private double Log(double alpha)
    {
        double log = _caused * Math.Log(alpha);
        foreach (var (share, count) in _failed)
        {
            log += count * LogSpace.LogOnePlus(-alpha * share);
        }

        foreach (var (parents, before, at, votes) in _overlaps)
        {
            double each = alpha * at / (1 - (alpha * before));
            log += each > 0 ? votes * Math.Log(AnyOf(parents, each) / each) : 0;
        }

        return log;
    }

    private double Slope(double alpha)
    {
        double slope = _caused / alpha;
        foreach (var (share, count) in _failed)
        {
            slope -= count * share / (1 - (alpha * share));
        }

        foreach (var (parents, before, at, votes) in _overlaps)
        {
            double left = 1 - (alpha * before), each = alpha * at / left, any = AnyOf(parents, each);
            slope += each > 0 ? votes * ((parents * (1 - any) / (1 - each) / any) - (1 / each)) * at / left / left : 0;
        }

        return slope;
    }

    private static double AnyOf(double tries, double chance) =>
        DelayDistribution.Chance(-tries * LogSpace.LogOnePlus(-chance));

    private static double Root(Func<double, double> function, double low, double high) =>
        SpecialFunctions.Logistic(Brent.FindRoot(
            logit => function(SpecialFunctions.Logistic(logit)),
            SpecialFunctions.Logit(low),
            SpecialFunctions.Logit(high),
            accuracy: 1e-7,
            maxIterations: 200));
}
