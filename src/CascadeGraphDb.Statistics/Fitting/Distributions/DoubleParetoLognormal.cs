using MathNet.Numerics.Distributions;

namespace CascadeGraphDb.Statistics;

/// <summary>
/// Reed and Jorgensen's family: ln X = Normal(mu, sigma) + E1 / alpha - E2 / beta, for standard exponential E1 and E2.
/// With z = (ln x - mu) / sigma, U = density(z) R(alpha sigma - z) and D = density(z) R(beta sigma + z):
///   f(x) = alpha beta (U + D) / ((alpha + beta) x)
///   F(x) = Phi(z) - (beta U - alpha D) / (alpha + beta)
/// </summary>
internal sealed class DoubleParetoLognormal(double alpha, double beta, double mu, double sigma) : Distribution
{
    private readonly double _logUpShare = -LogSpace.LogOnePlus(alpha / beta);
    private readonly double _logDownShare = -LogSpace.LogOnePlus(beta / alpha);
    private readonly double _logFactor = Math.Log(alpha * beta / (alpha + beta));

    internal override (string, double)[] Parameters => [("alpha", alpha), ("beta", beta), ("mu", mu), ("sigma", sigma)];

    public override double LogDensity(double x)
    {
        if (x <= 0)
        {
            return double.NegativeInfinity;
        }

        double log = Math.Log(x), z = (log - mu) / sigma;
        return _logFactor + LogSpace.Add(Up(z), Down(z)) - log;
    }

    public override double Draw(Random random) =>
        Math.Exp(Normal.Sample(random, mu, sigma) + (Exponential(random) / alpha) - (Exponential(random) / beta));

    internal override double LogSurvival(double x) => x > 0 && (Math.Log(x) - mu) / sigma is var z
        ? Tail(LogSpace.NormalTail(z), less: _logDownShare + Down(z), more: _logUpShare + Up(z))
        : 0;

    internal override double LogCdf(double x) => x > 0 && (Math.Log(x) - mu) / sigma is var z
        ? Tail(LogSpace.NormalTail(-z), less: _logUpShare + Up(z), more: _logDownShare + Down(z))
        : double.NegativeInfinity;

    private static double Tail(double normal, double less, double more) =>
        Math.Min(0, LogSpace.Add(LogSpace.Subtract(normal, less), more));

    private double Up(double z) => LogSpace.ShiftedNormalTail(alpha * sigma, z);

    private double Down(double z) => LogSpace.ShiftedNormalTail(beta * sigma, -z);
}
