namespace CascadeGraphDb.Statistics.Tests;

public class UncertaintyTests
{
    private static readonly Observations LognormalData = Draws.Observed(new Lognormal(1, 0.8), 400);

    [Fact]
    public void A_bootstrap_interval_is_as_wide_as_theory_says()
    {
        var (low, high) = Extended(Family.Lognormal, new FitOptions { Bootstrap = 400 }).Parameters[0].Interval.Value;
        Assert.InRange(1, low, high);
        Near.Equal(2 * 1.96 * 0.8 / Math.Sqrt(400), high - low, 0.15);
    }

    [Fact]
    public void The_seed_and_not_the_threads_fixes_the_draws()
    {
        var options = new FitOptions { Bootstrap = 20, GoodnessOfFit = 20, Threads = 1 };
        var (one, many) = (Extended(Family.PowerLaw, options), Extended(Family.PowerLaw, options with { Threads = 4 }));
        Assert.Equal(one.Parameters, many.Parameters);
        Assert.Equal(one.PValue, many.PValue);
        Assert.NotEqual(one.Parameters, Extended(Family.PowerLaw, options with { Seed = 2 }).Parameters);
    }

    [Fact]
    public void The_p_value_keeps_the_true_family_and_rules_out_a_false_one()
    {
        Assert.InRange(Extended(Family.Lognormal, new FitOptions { GoodnessOfFit = 99 }).PValue.Value, 0.05, 1);
        Assert.Equal(0.01, Extended(Family.PowerLaw, new FitOptions { GoodnessOfFit = 99, Xmin = 1 }).PValue);
    }

    [Fact]
    public void Vuongs_test_favours_the_true_family_on_the_whole_range_and_in_the_tail()
    {
        var fits = DistributionFitter.FitAll(
            Draws.Observed(new Lognormal(1, 0.8), 3000), new FitOptions { Compare = true, Xmin = 1 });
        var whole = fits.Comparisons.Single(test => test is { First: Family.Lognormal, Second: Family.Weibull });
        Assert.Equal((null, Family.Lognormal), (whole.From, whole.Favoured));
        Near.Equal(
            fits[whole.First].LogLikelihood.Value - fits[whole.Second].LogLikelihood.Value, whole.LogLikelihoodRatio);
        var tail = fits.Comparisons.Single(test => test is { First: Family.PowerLaw, Second: Family.Lognormal });
        Assert.Equal((1, Family.Lognormal), (tail.From, tail.Favoured));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_rival_beats_a_true_power_law(bool rounded)
    {
        var data = Draws.Observed(rounded ? new DiscretePowerLaw(8, 2.2) : new PowerLaw(8, 2.2), 1000, rounded);
        var law = DistributionFitter.FitFamily(data, Family.PowerLaw, xmin: 8);
        var tests = Vuong.Compare(data, [.. Enumerable.Repeat(law, 5)]);
        Assert.Equal([Family.Lognormal, Family.Weibull], tests.Select(test => test.Second));
        Assert.All(tests, test => Assert.InRange(test.LogLikelihoodRatio, -3, 1));
    }

    [Fact]
    public void A_tail_does_not_compete_with_fits_of_all_the_values()
    {
        var fits = DistributionFitter.FitAll(LognormalData);
        Assert.True(fits[Family.PowerLaw].Aic < fits.Best.Aic);
        Assert.Equal(Family.Lognormal, fits.Best.Family);
    }

    private static Fit Extended(Family family, FitOptions options) =>
        new Resampling(LognormalData, options, () => { }, default)
            .Extend(DistributionFitter.FitFamily(LognormalData, family, options.Xmin));
}
