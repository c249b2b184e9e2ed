using CascadeGraphDb.Engine;
using CsCheck;

namespace CascadeGraphDb.Statistics.Tests;

public class AwkwardDataTests
{
    [Theory]
    [InlineData("at least 5")]
    [InlineData("at least 5", 1.5, 2.5, 9.0)]
    [InlineData("equal", 3.0, 3.0, 3.0, 3.0, 3.0, 3.0)]
    public void Tiny_and_all_equal_samples_are_not_fittable(string reason, params double[] values)
    {
        var fits = DistributionFitter.FitAll(Observations.Of(values));
        Assert.Null(fits.Best);
        Assert.All(fits.Fits, fit => Assert.Equal(FitStatus.NotFittable, fit.Status));
        Assert.All(fits.Fits, fit => Assert.Contains(reason, fit.Reason));
    }

    [Theory]
    [InlineData(true, 5, 1)]
    [InlineData(false, 3, 3)]
    public void Zero_counts_only_as_a_rounded_value(bool discrete, int count, int leftOut)
    {
        var data = Observations.Of([2, 0, -1, 2, 0, 7], discrete);
        Assert.Equal((count, leftOut), (data.Count, data.LeftOut));
        Assert.Equal(discrete ? [0, 2, 7] : [2.0, 7], data.Values.ToArray());
    }

    [Fact]
    public void Bad_values_and_options_are_refused()
    {
        Assert.Throws<InputException>(() => Observations.Of([1, double.NaN]));
        Assert.Throws<InputException>(() => Observations.Of([1, double.PositiveInfinity]));
        Assert.Contains("2.5", Assert.Throws<InputException>(() => Observations.Of([1, 2.5], discrete: true)).Message);
        Assert.Throws<InputException>(() => new FitOptions { Xmin = 0 });
        Assert.Throws<InputException>(() => new FitOptions { Bootstrap = 3 });
    }

    [Fact]
    public void An_xmin_past_the_data_leaves_no_tail() => Assert.Equal(
        FitStatus.NotFittable,
        DistributionFitter.FitFamily(Observations.Of([1, 2, 3, 4, 5, 6]), Family.PowerLaw, xmin: 100).Status);

    [Theory]
    [InlineData(1e9)]
    [InlineData(1e300)]
    public void A_far_outlier_does_not_stop_the_simple_families(double outlier)
    {
        var fits = DistributionFitter.FitAll(Observations.Of([.. Draws.From(new Lognormal(0, 0.1), 200), outlier]));
        Assert.All([Family.Lognormal, Family.Weibull, Family.PowerLaw], family => Assert.Null(fits[family].Reason));
    }

    [Fact]
    public void No_family_wins_by_peaking_on_a_repeated_value()
    {
        double[] values = [.. Enumerable.Repeat(1.0, 700), .. Draws.From(new PowerLaw(1.5, 3), 300)];
        var fits = DistributionFitter.FitAll(Observations.Of(values));
        Assert.Contains("70% of the data", fits.Warnings[0]);
        Assert.Equal(fits.Fits.Where(fit => fit.Share == 1).Min(fit => fit.Ks), fits.Best.Ks);
        var mixture = fits[Family.MixedWeibull];
        Assert.Equal(FitStatus.NotConverged, mixture.Status);
        Assert.Contains("collapses", mixture.Reason);
    }

    [Fact]
    public void Any_list_gives_finite_figures_or_a_reason()
    {
        var value = Gen.OneOf(
            Gen.Int[-1, 6].Select(whole => (double)whole),
            Gen.Double[0, 3],
            Gen.Int[-320, 308].Select(power => Math.Pow(10, power)),
            Gen.Int[0, 9].Select(offset => 1e15 + offset));
        Gen.Select(value.Array[0, 14], Gen.Bool).Check(
            given =>
            {
                var data = Observations.Of(given.Item1.Select(x => given.Item2 ? Math.Round(x) : x));
                var fits = DistributionFitter.FitAll(data, new FitOptions { Compare = true, Threads = 1 });
                Assert.All(fits.Fits, fit => Assert.Equal(fit.Status == FitStatus.Fitted, fit.Reason is null));
                foreach (var fit in fits.Fits.Where(fit => fit.Reason is null))
                {
                    Assert.True(double.IsFinite(fit.Aic.Value));
                    Assert.InRange(fit.Ks.Value, 1e-20, 1);
                }

                Assert.All(
                    fits.Comparisons, test => Assert.True(double.IsFinite(test.Statistic + test.LogLikelihoodRatio)));
            },
            cases: 60);
    }
}
