using MathNet.Numerics.Integration;

namespace CascadeGraphDb.Statistics.Tests;

public class DistributionTests
{
    public static TheoryData<Family> Families => [.. Enum.GetValues<Family>()];

    [Theory]
    [MemberData(nameof(Families))]
    public void The_density_integrates_to_the_cdf(Family family)
    {
        var distribution = Draws.Example(family);
        var (from, sum) = (family switch { Family.Weibull => 7, Family.PowerLaw => 12, _ => 0.0 }, 0.0);
        foreach (var to in new[] { 13.0, 20, 45, 100, 1000 })
        {
            sum += DoubleExponentialTransformation.Integrate(
                x => Math.Exp(distribution.LogDensity(x)), from, to, 1e-12);
            Near.Equal(sum, distribution.Cdf(to), 1e-8);
            Near.Equal(1, distribution.Cdf(to) + distribution.Survival(to), 1e-12);
            from = to;
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void The_chances_of_the_whole_numbers_add_up_to_the_cdf(Family family)
    {
        var distribution = family == Family.PowerLaw ? new DiscretePowerLaw(3, 1.7) : Draws.Example(family);
        Near.Equal(distribution.Cdf(300.5), Enumerable.Range(0, 301).Sum(k => Math.Exp(distribution.LogMass(k))));
    }

    [Theory]
    [InlineData(1e-30)]
    [InlineData(1e30)]
    public void Far_tails_keep_their_digits(double x)
    {
        // So far out, the double Pareto lognormal is its power law: x^-alpha or x^beta, times a lognormal moment.
        const double Alpha = 2.8, Beta = 1.9, Mu = 3, Sigma = 0.3;
        var distribution = new DoubleParetoLognormal(Alpha, Beta, Mu, Sigma);
        var (power, share) = x > 1 ? (Alpha, Beta / (Alpha + Beta)) : (-Beta, Alpha / (Alpha + Beta));
        var expected = share * Math.Exp((power * (Mu - Math.Log(x))) + (power * power * Sigma * Sigma / 2));
        Near.Equal(expected, x > 1 ? distribution.Survival(x) : distribution.Cdf(x));
        Assert.True(double.IsFinite(new Lognormal(0, 0.1).LogMass(Math.Round(x))));
    }

    [Theory]
    [InlineData(2, 1, Math.PI * Math.PI / 6)]
    [InlineData(1.5, 1, 2.6123753486854883)]
    [InlineData(3, 0.5, 7 * 1.2020569031595943)]
    [InlineData(2, 1e15, 1e-15)]
    [InlineData(60, 1, 1)]
    public void Hurwitz_zeta_has_its_known_values_and_slope(double s, double q, double zeta)
    {
        var (logSum, meanLog) = HurwitzZeta.Scaled(s, q);
        Near.Equal(zeta, Math.Exp(logSum - (s * Math.Log(q))), 1e-12);
        var slope = (HurwitzZeta.Scaled(s + 1e-5, q).LogSum - HurwitzZeta.Scaled(s - 1e-5, q).LogSum) / 2e-5;
        Assert.Equal(-slope, meanLog, 1e-7);
    }
}
