using MathNet.Numerics.Distributions;

namespace CascadeGraphDb.Statistics;

/// <summary>ln X is normal, with mean mu and standard deviation sigma.</summary>
internal sealed class Lognormal(double mu, double sigma) : Distribution
{
    private readonly double _logSigma = Math.Log(sigma);

    internal override (string, double)[] Parameters => [("mu", mu), ("sigma", sigma)];

    public override double LogDensity(double x) =>
        x > 0 ? LogSpace.NormalDensity(Standard(x)) - _logSigma - Math.Log(x) : double.NegativeInfinity;

    public override double Draw(Random random) => Math.Exp(Normal.Sample(random, mu, sigma));

    internal override double LogSurvival(double x) => x > 0 ? LogSpace.NormalTail(Standard(x)) : 0;

    internal override double LogCdf(double x) => x > 0 ? LogSpace.NormalTail(-Standard(x)) : double.NegativeInfinity;

    private double Standard(double x) => (Math.Log(x) - mu) / sigma;
}
