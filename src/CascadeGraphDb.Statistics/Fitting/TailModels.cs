namespace CascadeGraphDb.Statistics;

/// <summary>
/// The lognormal and the Weibull for values that crowd against an edge. There both tend to a power law, along a curved
/// ridge that a solver would crawl up. In terms of the slope at the edge and the bend, that limit lies straight on.
/// </summary>
internal static class TailModels
{
    /// <summary>The bend beyond which the lognormal, or the Weibull, is as good as a power law.</summary>
    private const double FlatLognormal = 4, FlatWeibull = 7;

    public static double[] Start => [0, 1];

    public static Model Lognormal(Likelihood values)
    {
        var (logEdge, unit) = Measure(values, 0);
        return new(
            point => new Lognormal(logEdge - (point[0] * unit * Math.Exp(2 * point[1])), unit * Math.Exp(point[1])),
            new(-1000, 1000),
            new(-5, FlatLognormal));
    }

    public static Model Weibull(Likelihood values, double location = 0)
    {
        var (logEdge, unit) = Measure(values, location);
        return new(
            point => new Weibull(
                Math.Exp(-point[1]) / unit, logEdge - ((point[0] + point[1]) * unit * Math.Exp(point[1])), location),
            new(-1000, 1000),
            new(-5, FlatWeibull));
    }

    /// <summary>Whether the edge lies within two standard deviations of the mean of ln(x - location).</summary>
    public static bool Suit(Likelihood values, double location = 0) =>
        values.Edge > location && Measure(values, location).Unit < 2 * values.LogMoments(location).Deviation;

    /// <summary>What to say of a peak that lies at the limit.</summary>
    public static string? WarningAt(Peak peak, Model model) => peak.Point[1] > model.Box[1].High - 0.1
        ? "The parameters are not determined: above the floor, the family has become a power law."
        : null;

    private static (double LogEdge, double Unit) Measure(Likelihood values, double location)
    {
        double logEdge = Math.Log(values.Edge - location);
        return (logEdge, values.LogMoments(location).Mean - logEdge);
    }
}
