namespace CascadeGraphDb.Statistics.Tests;

/// <summary>
/// The fits of <see cref="ReferenceFitTests"/>, on data that every clone has. The expected values come from other
/// methods than the product's: a scan that measures every tail in full, bisection on the likelihood equations, and
/// expectation-maximization for the mixture.
/// </summary>
public class GeneratedReferenceTests
{
    private const double FiveDigits = 5e-6;

    /// <summary>A third follow a power law with the exponent 2.5 from 10 on, and the rest lie below that.</summary>
    private static IEnumerable<double> Tailed => Uniform(1200)
        .Select((share, index) => index % 3 == 0 ? 10 / Math.Pow(share, 1 / 1.5) : 1 + (9 * Math.Sqrt(share)));

    [Theory]
    [InlineData(false, 10.294370, 2.331521, 377, 0.034086)]
    [InlineData(true, 11, 2.333362, 367, 0.032099)]
    public void The_scan_finds_the_tail(bool discrete, double xmin, double alpha, int tail, double ks)
    {
        var data = Observations.Of(Tailed.Select(x => discrete ? Math.Round(x) : x));

        var fit = DistributionFitter.FitFamily(data, Family.PowerLaw);

        Assert.Equal(tail, fit.Count);
        Near.Equal(xmin, fit["xmin"], FiveDigits);
        Near.Equal(alpha, fit["alpha"], FiveDigits);
        Assert.Equal(ks, fit.Ks.Value, 1e-6);
        Assert.Equal(fit["alpha"], DistributionFitter.FitFamily(data, Family.PowerLaw, fit["xmin"])["alpha"]);
    }

    [Fact]
    public void A_sample_as_a_whole()
    {
        var data = Observations.Of(Uniform(200).Select(share => WeibullAt(share, 0.7, 50)));

        var fits = DistributionFitter.FitAll(data);

        Near.Equal(3.017056, fits[Family.Lognormal]["mu"], FiveDigits);
        Near.Equal(1.920896, fits[Family.Lognormal]["sigma"], FiveDigits);
        Near.Equal(0.657886, fits[Family.Weibull]["shape"], FiveDigits);
        Near.Equal(48.83141, fits[Family.Weibull]["scale"], FiveDigits);
    }

    [Fact]
    public void A_Weibull_mixture()
    {
        var data = Observations.Of(Uniform(200).Select((share, index) => WeibullAt(share, 4, index % 5 < 2 ? 9 : 38)));

        var best = DistributionFitter.FitAll(data).Best;

        Assert.Equal(Family.MixedWeibull, best.Family);
        Near.Equal(-747.4075, best.LogLikelihood, FiveDigits);
        Assert.All(
            new[] { 0.403416, 3.472175, 9.232949, 4.439652, 37.08076 }.Zip(best.Parameters),
            pair => Near.Equal(pair.First, pair.Second.Value, FiveDigits));
    }

    private static double WeibullAt(double share, double shape, double scale) =>
        scale * Math.Pow(-Math.Log(share), 1 / shape);

    /// <summary>Park and Miller's generator, which any language can repeat.</summary>
    private static IEnumerable<double> Uniform(int count)
    {
        for (long state = 1; count > 0; count--)
        {
            yield return (state = state * 48_271 % int.MaxValue) / (double)int.MaxValue;
        }
    }
}
