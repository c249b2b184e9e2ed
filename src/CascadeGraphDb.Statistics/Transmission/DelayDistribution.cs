using MathNet.Numerics;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>
/// How long a fan takes to act on an exposure. Without it, a friend who voted while the fan was already on the way
/// would count as an exposure that failed. The hazard is constant within each of the <see cref="DelayBins"/>.
/// </summary>
internal sealed class DelayDistribution
{
    private readonly double[] _hazards;
    private readonly double[] _hazardBefore = new double[DelayBins.Count];
    private readonly double _total;

    /// <param name="hazards">By bin, the hazard of one tick.</param>
    /// <param name="longestWait">The data say nothing of delays beyond this.</param>
    public DelayDistribution(double[] hazards, double longestWait)
    {
        _hazards = hazards;
        for (int bin = 1; bin < DelayBins.Count; bin++)
        {
            _hazardBefore[bin] = _hazardBefore[bin - 1] + (hazards[bin - 1] * DelayBins.Width(bin - 1));
        }

        _total = Chance(HazardWithin(longestWait));
    }

    /// <summary>The chance that something with this total hazard happens.</summary>
    public static double Chance(double hazard) => hazard switch
    {
        < 1e-5 => hazard * (1 - (hazard / 2)),
        < 1 => -SpecialFunctions.Expm1(-hazard),
        _ => 1 - Math.Exp(-hazard),
    };

    /// <summary>The chance of a vote in a tick from any cause: exposures with this hazard, or none.</summary>
    public static double ChanceOfVote(double hazard, double unprompted) =>
        unprompted + ((1 - unprompted) * Chance(hazard));

    public double HazardAt(long delay) => _hazards[DelayBins.Of(delay)];

    /// <summary>Of the exposures that work, the share that do so within so many ticks.</summary>
    public double ShareWithin(double ticks) => _total > 0 ? Math.Min(1, Chance(HazardWithin(ticks)) / _total) : 1;

    private double HazardWithin(double ticks)
    {
        int bin = DelayBins.Of((long)ticks);
        return _hazardBefore[bin] + (_hazards[bin] * DelayBins.Covered(bin, ticks));
    }
}
