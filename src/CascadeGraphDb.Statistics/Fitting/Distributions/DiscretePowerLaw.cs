namespace CascadeGraphDb.Statistics;

/// <summary>P(X = k) = k^-alpha / zeta(alpha, xmin) for whole k from xmin. Its "density" is that chance.</summary>
internal sealed class DiscretePowerLaw(double xmin, double alpha) : Distribution
{
    private readonly double _logSum = HurwitzZeta.Scaled(alpha, xmin).LogSum;

    internal override (string, double)[] Parameters => [("xmin", xmin), ("alpha", alpha)];

    public override double LogDensity(double x) => LogMass(Math.Round(x));

    /// <summary>
    /// Rejection from the floor of a continuous power law. That gives k the chance (k/xmin)^(1-alpha) Drop(k), so
    /// the wanted chance is in proportion to it times 1 / (k Drop(k)), which is largest at xmin.
    /// </summary>
    public override double Draw(Random random)
    {
        while (true)
        {
            double k = Math.Floor(xmin * Math.Exp(Exponential(random) / (alpha - 1)));
            if (!double.IsFinite(k) || random.NextDouble() * k * Drop(k) <= xmin * Drop(xmin))
            {
                return k;
            }
        }

        double Drop(double k) => Math.Exp(LogSpace.Complement((1 - alpha) * LogSpace.LogOnePlus(1 / k)));
    }

    internal override double LogMass(double whole) =>
        whole < xmin ? double.NegativeInfinity : (-alpha * LogSpace.LogOnePlus((whole - xmin) / xmin)) - _logSum;

    internal override double LogSurvival(double x) => Math.Floor(x) + 1 is var next && next > xmin
        ? Math.Min(0, LogMass(next) + HurwitzZeta.Scaled(alpha, next).LogSum)
        : 0;
}
