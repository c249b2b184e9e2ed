namespace CascadeGraphDb.Statistics.Tests;

/// <summary>One member of each family, and seeded samples.</summary>
internal static class Draws
{
    public static Distribution Example(Family family) => family switch
    {
        Family.Lognormal => new Lognormal(2.06, 1.43),
        Family.Weibull => new Weibull(1.8, Math.Log(20), location: 7),
        Family.MixedWeibull => new MixedWeibull(0.4, new Weibull(3, Math.Log(9)), new Weibull(2, Math.Log(60))),
        Family.PowerLaw => new PowerLaw(12, 2.5),
        _ => new DoubleParetoLognormal(2.8, 1.9, 3.0941, 0.3119),
    };

    public static double[] From(Distribution distribution, int count, int seed = 1)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => distribution.Draw(random))];
    }

    public static Observations Observed(Distribution distribution, int count, bool rounded = false, int seed = 1) =>
        Observations.Of(From(distribution, count, seed).Select(x => rounded ? Math.Round(x) : x), rounded);
}
