namespace CascadeGraphDb.Statistics;

/// <summary>A search along one line, which needs no derivative and so copes with a peak at a kink or an end.</summary>
internal static class GoldenSection
{
    /// <summary>These narrow the interval to 2e-7 of its width, where rounding hides which side is higher.</summary>
    private const int Steps = 32;
    private const double Ratio = 0.6180339887498949;

    public static double Maximize(Func<double, double> function, double low, double high)
    {
        double inner = low + (Ratio * (high - low)), height = function(inner);
        for (int step = 0; step < Steps; step++)
        {
            // The inner point is always nearer to "high", which may lie on either side of "low".
            double probe = high + (Ratio * (low - high)), reached = function(probe);
            (low, high, inner, height) = reached > height ? (low, inner, probe, reached) : (high, probe, inner, height);
        }

        return inner;
    }
}
