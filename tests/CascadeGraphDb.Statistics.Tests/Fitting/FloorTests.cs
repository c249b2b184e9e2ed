using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Tests;

public class FloorTests
{
    [Fact]
    public void Lognormal_counts_from_2_up_are_found_to_be_lognormal_only_with_the_floor()
    {
        double[] counts = [.. Draws.From(new Lognormal(1, 1.5), 4000).Select(x => Math.Round(x)).Where(x => x >= 2)];

        var fits = DistributionFitter.FitAll(Observations.Of(counts).From(2), new() { Compare = true });

        Assert.Equal(Family.Lognormal, fits.Best.Family);
        Assert.Equal(1, fits.Best["mu"], 0.15);
        Assert.Equal(1.5, fits.Best["sigma"], 0.1);
        Assert.All(
            fits.Comparisons.Where(test => test is { From: null, First: Family.Lognormal }),
            test => Assert.NotEqual(test.Second, test.Favoured));
        Assert.Equal(Family.Weibull, DistributionFitter.FitAll(Observations.Of(counts)).Best.Family);
    }

    [Theory]
    [InlineData(Family.Lognormal, 10, false)]
    [InlineData(Family.Weibull, 12, true)]
    [InlineData(Family.MixedWeibull, 5, true)]
    [InlineData(Family.DoubleParetoLognormal, 10, false)]
    public void Each_family_is_recovered_from_above_a_floor(Family family, double floor, bool rounded)
    {
        var data = Draws.Observed(Draws.Example(family), 20_000, rounded).From(floor);

        var fit = DistributionFitter.FitFamily(data, family);

        var truth = data.LogLikelihood(new Truncated(Draws.Example(family), data.Edge));
        Assert.InRange(fit.LogLikelihood.Value - truth, 0, 10);
        Assert.InRange(fit.Ks.Value, 0, 0.01);
        Assert.Equal(0, fit.Distribution.Cdf(data.Edge));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(1e4)]
    public void Draws_follow_the_truncated_distribution_however_little_of_it_is_kept(double edge)
    {
        var truncated = new Truncated(new Lognormal(1, 1.5), edge);

        Assert.InRange(new KsDistance(Draws.Observed(truncated, 2000)).Measure(truncated, 0), 0, 0.035);
    }

    [Fact]
    public void Values_below_the_floor_are_left_out_and_said_to_be()
    {
        var data = Observations.Of([-1, 0, 1, 2, 2, 3, 5, 9]).From(1.2);

        Assert.Equal((2, 5, 3), (data.Floor, data.Count, data.LeftOut));
        Assert.Contains("below 2 are left out: 3", DistributionFitter.FitAll(data).Warnings[0]);
        Assert.Null(DistributionFitter.FitAll(data.From(100)).Best);
        Assert.Throws<InputException>(() => data.From(double.NaN));
    }

    [Fact]
    public void No_family_is_favoured_for_peaking_on_a_repeated_value()
    {
        double[] values = [.. Enumerable.Repeat(1.0, 500), .. Draws.From(new PowerLaw(1.1, 4), 500)];

        var fits = DistributionFitter.FitAll(Observations.Of(values), new() { Compare = true });

        Assert.NotEmpty(fits.Comparisons);
        Assert.All(fits.Comparisons, test => Assert.True(test.From > 1));
    }

    [Fact]
    public void A_mixture_with_a_spike_is_neither_best_nor_compared()
    {
        var counts = Draws.From(new Weibull(1.2, Math.Log(10)), 500).Concat(Enumerable.Repeat(40.0, 100));

        var fits = DistributionFitter.FitAll(Observations.Of(counts.Select(Math.Ceiling)), new() { Compare = true });

        Assert.True(fits[Family.MixedWeibull].IsDegenerate);
        Assert.True(fits[Family.MixedWeibull].Aic < fits.Best.Aic);
        Assert.DoesNotContain(fits.Comparisons, test => test.Favoured == Family.MixedWeibull);
    }
}
