using System.Globalization;

namespace CascadeGraphDb.Statistics.Tests;

/// <summary>The data sets of Clauset, Shalizi and Newman (2009), and an example of the package "reliability".</summary>
public class ReferenceFitTests
{
    private const double FiveDigits = 5e-6;

    [Theory]
    [InlineData("words", true, 7, 1.952728, 2958, 0.008253)]
    [InlineData("blackouts", false, 230_000, 2.272637, 59, 0.060674)]
    [InlineData("flares", false, 323, 1.788407, 1711, 0.008293)]
    public void The_scan_finds_the_published_tail(
        string name, bool discrete, double xmin, double alpha, int tail, double ks)
    {
        var fit = DistributionFitter.FitFamily(Read(name, discrete), Family.PowerLaw);
        Assert.Equal((xmin, tail), (fit["xmin"], fit.Count));
        Near.Equal(alpha, fit["alpha"], FiveDigits);
        Assert.Equal(ks, fit.Ks.Value, 1e-6);
    }

    [Fact]
    public void Cities_at_a_fixed_xmin()
    {
        var fit = DistributionFitter.FitFamily(Read("cities", false), Family.PowerLaw, xmin: 52_457);
        Assert.Equal(580, fit.Count);
        Near.Equal(2.369952, fit["alpha"], FiveDigits);
    }

    [Fact]
    public void Blackouts_as_a_whole()
    {
        var fits = DistributionFitter.FitAll(Read("blackouts", false));
        Near.Equal(11.449564, fits[Family.Lognormal]["mu"], FiveDigits);
        Near.Equal(1.424667, fits[Family.Lognormal]["sigma"], FiveDigits);
        Near.Equal(0.709217, fits[Family.Weibull]["shape"], FiveDigits);
        Near.Equal(189_724, fits[Family.Weibull]["scale"], FiveDigits);
        Assert.Contains("held at 0", Assert.Single(fits[Family.Weibull].Warnings));
    }

    [Fact]
    public void The_Weibull_mixture()
    {
        var fits = DistributionFitter.FitAll(Read("weibull_mixture_100", false));
        Assert.Equal(Family.MixedWeibull, fits.Best.Family);
        Near.Equal(-375.991, fits.Best.LogLikelihood, FiveDigits);
        Assert.All(
            new[] { 0.388491, 3.91197, 8.65511, 3.82192, 38.1103 }.Zip(fits.Best.Parameters),
            pair => Near.Equal(pair.First, pair.Second.Value, FiveDigits));
    }

    private static Observations Read(string name, bool discrete) => Observations.Of(
        File.ReadLines(Repository.PublicData("fits", name + ".txt")).Select(
            line => double.Parse(line, CultureInfo.InvariantCulture)),
        discrete);
}
