namespace CascadeGraphDb.Statistics;

/// <summary>P(X > x) = exp(-((x - location) / scale)^shape). The scale is held as its logarithm.</summary>
internal sealed class Weibull(double shape, double logScale, double location = 0) : Distribution
{
    private readonly double _logShape = Math.Log(shape);

    public double Shape => shape;

    public double Scale => Math.Exp(logScale);

    internal override (string, double)[] Parameters => [("shape", shape), ("scale", Scale), ("location", location)];

    public override double LogDensity(double x)
    {
        if (x <= location)
        {
            return double.NegativeInfinity;
        }

        double log = Math.Log(x - location), logHazard = shape * (log - logScale);
        return _logShape - log + logHazard - Math.Exp(logHazard);
    }

    public override double Draw(Random random) =>
        location + Math.Exp(logScale + (Math.Log(Exponential(random)) / shape));

    internal override double LogSurvival(double x) => -Math.Exp(LogHazard(x));

    internal override double LogCdf(double x) =>
        LogHazard(x) is var logHazard && logHazard < -40 ? logHazard : LogSpace.Complement(-Math.Exp(logHazard));

    private double LogHazard(double x) => x > location
        ? shape * (Math.Log(x - location) - logScale)
        : double.NegativeInfinity;
}
