namespace CascadeGraphDb.Statistics;

/// <summary>From xmin on, the density is proportional to x^-alpha.</summary>
internal sealed class PowerLaw(double xmin, double alpha) : Distribution
{
    private readonly double _logXmin = Math.Log(xmin);

    internal override (string, double)[] Parameters => [("xmin", xmin), ("alpha", alpha)];

    public override double LogDensity(double x) =>
        x < xmin ? double.NegativeInfinity : Math.Log(alpha - 1) - _logXmin - (alpha * (Math.Log(x) - _logXmin));

    public override double Draw(Random random) => xmin * Math.Exp(Exponential(random) / (alpha - 1));

    internal override double LogSurvival(double x) => x > xmin ? (1 - alpha) * (Math.Log(x) - _logXmin) : 0;
}
