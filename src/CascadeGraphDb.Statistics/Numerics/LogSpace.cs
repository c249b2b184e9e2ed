using MathNet.Numerics;

namespace CascadeGraphDb.Statistics;

/// <summary>Arithmetic on logarithms of probabilities, which keeps far tails from rounding to 0 or 1.</summary>
internal static class LogSpace
{
    /// <summary>ln(e^a + e^b).</summary>
    public static double Add(double a, double b)
    {
        var (high, low) = a > b ? (a, b) : (b, a);
        return double.IsNegativeInfinity(low) ? high : high + LogOnePlus(Math.Exp(low - high));
    }

    /// <summary>ln(e^a - e^b), or minus infinity where rounding has left nothing.</summary>
    public static double Subtract(double a, double b) => a > b ? a + Complement(b - a) : double.NegativeInfinity;

    /// <summary>ln(1 - e^a).</summary>
    public static double Complement(double a) => a switch
    {
        > -1e-3 => Math.Log(-a * (1 + (a / 2 * (1 + (a / 3 * (1 + (a / 4))))))),
        _ => LogOnePlus(-Math.Exp(a)),
    };

    /// <summary>ln(1 + x). The framework's version adds first, and so loses a small x.</summary>
    public static double LogOnePlus(double x) => 1 + x is var sum && sum == 1 ? x : Math.Log(sum) * (x / (sum - 1));

    /// <summary>The logarithm of the standard normal density.</summary>
    public static double NormalDensity(double z) => (-z * z / 2) - Constants.LogSqrt2Pi;

    /// <summary>ln P(Z > z) for a standard normal Z.</summary>
    public static double NormalTail(double z) =>
        z > 30 ? NormalDensity(z) + FarMillsRatio(z) : Math.Log(SpecialFunctions.Erfc(z * Constants.Sqrt1Over2) / 2);

    /// <summary>ln(density(z) R(a - z)), where Mills' ratio R(w) is P(Z > w) / density(w).</summary>
    public static double ShiftedNormalTail(double a, double z) =>
        a - z > 30 ? NormalDensity(z) + FarMillsRatio(a - z) : (a * ((a / 2) - z)) + NormalTail(a - z);

    // The asymptotic series, for where erfc is about to underflow. From 30 on, its error is below 1e-15.
    private static double FarMillsRatio(double w)
    {
        double sum = 1;
        for (int odd = 11; odd > 0; odd -= 2)
        {
            sum = 1 - (odd * sum / (w * w));
        }

        return Math.Log(sum / w);
    }
}
