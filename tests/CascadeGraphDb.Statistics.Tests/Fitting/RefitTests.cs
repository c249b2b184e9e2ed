using CsCheck;

namespace CascadeGraphDb.Statistics.Tests;

public class RefitTests
{
    public static MatrixTheoryData<Family, bool> Cases => new(Enum.GetValues<Family>(), [false, true]);

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_family_is_recovered_from_its_own_draws(Family family, bool rounded)
    {
        var truth = family == Family.PowerLaw && rounded ? new DiscretePowerLaw(1, 2.5) : Draws.Example(family);
        var data = Draws.Observed(truth, 50_000, rounded);
        var fit =
            DistributionFitter.FitFamily(data, family, family == Family.PowerLaw ? truth.Parameters[0].Value : null);
        Assert.All(truth.Parameters, parameter => Near.Equal(parameter.Value, fit[parameter.Name], 0.05));
        Assert.InRange(fit.LogLikelihood.Value - data.LogLikelihood(truth), 0, 12);
        Assert.InRange(fit.Ks.Value, 0, 0.006);
        Assert.Empty(fit.Warnings);
    }

    [Theory]
    [InlineData(Family.Weibull)]
    [InlineData(Family.MixedWeibull)]
    [InlineData(Family.DoubleParetoLognormal)]
    public void Standing_in_for_close_values_does_not_move_the_peak(Family family)
    {
        var data = Draws.Observed(Draws.Example(family), 8_000);
        double[] found =
            [.. DistributionFitter.FitFamily(data, family).Parameters.Select(parameter => parameter.Value)];
        var exact = Newton.Maximize(
            factors =>
                data.LogLikelihood(Build([.. found.Zip(factors, (value, factor) => value * factor)])) / data.Count,
            [.. found.Select(_ => 1.0)],
            [.. found.Select(_ => new Coordinate(0.9, 1.1))]);
        Assert.All(exact.Point, factor => Assert.Equal(1, factor, 5e-6));

        Distribution Build(double[] p) => family switch
        {
            Family.Weibull => new Weibull(p[0], Math.Log(p[1]), p[2]),
            Family.MixedWeibull => new MixedWeibull(p[0], new(p[1], Math.Log(p[2])), new(p[3], Math.Log(p[4]))),
            _ => new DoubleParetoLognormal(p[0], p[1], p[2], p[3]),
        };
    }

    [Fact]
    public void A_shifted_Weibull_with_no_peak_keeps_its_shift()
    {
        var fit =
            DistributionFitter.FitFamily(Draws.Observed(new Weibull(0.7, Math.Log(5), 10), 5_000), Family.Weibull);
        Near.Equal(0.7, fit["shape"], 0.05);
        Near.Equal(10, fit["location"], 0.001);
        Assert.Contains("no peak", Assert.Single(fit.Warnings));
    }

    [Fact]
    public void The_scan_picks_what_measuring_every_point_of_every_tail_picks() =>
        Gen.Select(Gen.Int, Gen.Int[20, 200], Gen.Bool).Check(
            given =>
            {
                var (seed, count, rounded) = given;
                var data = Draws.Observed(new DoubleParetoLognormal(1.5, 2, 2, 0.5), count, rounded, seed);
                var tails = data.Values.ToArray()[..^1]
                    .Where((xmin, index) => xmin > 0 && data.CountFrom(index) >= 10)
                    .Select(xmin => DistributionFitter.FitFamily(data, Family.PowerLaw, xmin));
                var best = tails.MinBy(tail => PlainKs(data, tail));
                var found = DistributionFitter.FitFamily(data, Family.PowerLaw);
                Assert.Equal(best["xmin"], found["xmin"]);
                Near.Equal(PlainKs(data, best), found.Ks);
            },
            cases: 30);

    [Fact]
    public void The_scan_has_no_cap_on_a_long_list()
    {
        // Only the top 1% follows the law, so the answer lies far past any first few thousand candidates.
        var random = new Random(1);
        var body = Enumerable.Range(0, 297_000).Select(_ => 1 + (99 * random.NextDouble()));
        var data = Observations.Of(body.Concat(Draws.From(new PowerLaw(1000, 2.5), 3_000)));
        var fit = DistributionFitter.FitFamily(data, Family.PowerLaw);
        Assert.InRange(fit["xmin"], 1000, 2500);
        Near.Equal(2.5, fit["alpha"], 0.04);
    }

    private static double PlainKs(Observations data, Fit tail)
    {
        return Enumerable.Range(0, data.Values.Length)
            .Where(index => data.Values[index] >= tail["xmin"])
            .Max(index => Math.Max(Gap(data.LowerEdge(data.Values[index]), index), Gap(data.Values[index], index + 1)));

        double Gap(double x, int next) =>
            Math.Abs(tail.Distribution.Survival(x) - ((double)data.CountFrom(next) / tail.Count));
    }
}
