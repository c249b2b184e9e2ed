namespace CascadeGraphDb.Statistics;

/// <summary>A draw from the first of two Weibulls with the chance "weight", and otherwise from the second.</summary>
internal sealed class MixedWeibull(double weight, Weibull first, Weibull second) : Distribution
{
    private readonly double _logFirst = Math.Log(weight);
    private readonly double _logSecond = Math.Log(1 - weight);

    /// <summary>
    /// The component with the smaller scale is listed first, so that one mixture has one description.
    /// </summary>
    internal override (string, double)[] Parameters => first.Scale > second.Scale
        ? new MixedWeibull(1 - weight, second, first).Parameters
        : [("weight", weight), ("shape1", first.Shape), ("scale1", first.Scale),
            ("shape2", second.Shape), ("scale2", second.Scale)];

    public override double LogDensity(double x) => Mix(first.LogDensity(x), second.LogDensity(x));

    public override double Draw(Random random) => (random.NextDouble() < weight ? first : second).Draw(random);

    internal override double LogSurvival(double x) => Math.Min(0, Mix(first.LogSurvival(x), second.LogSurvival(x)));

    internal override double LogCdf(double x) => Math.Min(0, Mix(first.LogCdf(x), second.LogCdf(x)));

    internal override double LogMass(double whole) => Mix(first.LogMass(whole), second.LogMass(whole));

    private double Mix(double ofFirst, double ofSecond) => LogSpace.Add(_logFirst + ofFirst, _logSecond + ofSecond);
}
