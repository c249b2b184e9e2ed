using MathNet.Numerics.RootFinding;

namespace CascadeGraphDb.Statistics;

/// <summary>Another distribution, given that the value lies above an edge.</summary>
internal sealed class Truncated(Distribution inner, double edge) : Distribution
{
    private readonly double _logKept = inner.LogSurvival(edge);

    internal override (string, double)[] Parameters => inner.Parameters;

    public override double LogDensity(double x) => x < edge ? double.NegativeInfinity : inner.LogDensity(x) - _logKept;

    public override double Draw(Random random)
    {
        // Drawing until a value is kept is the quicker way, unless few are.
        while (_logKept > -3)
        {
            if (inner.Draw(random) is var value && value > edge)
            {
                return value;
            }
        }

        double target = Exponential(random), widest = Math.Log(double.MaxValue / 2) - Math.Max(0, Math.Log(edge));
        return edge * Math.Exp(Bisection.TryFindRoot(Excess, 0, widest, 1e-10, 100, out double log) ? log : widest);

        double Excess(double logRatio) => Math.Tanh(LogSurvival(edge * Math.Exp(logRatio)) + target);
    }

    internal override double LogSurvival(double x) => x > edge ? Math.Min(0, inner.LogSurvival(x) - _logKept) : 0;

    internal override double LogMass(double whole) =>
        whole < edge ? double.NegativeInfinity : inner.LogMass(whole) - _logKept;
}
