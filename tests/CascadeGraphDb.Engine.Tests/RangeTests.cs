using CsCheck;

namespace CascadeGraphDb.Engine.Tests;

public class RangeTests
{
    private const int Voters = 1150;
    private static readonly double Log2 = Math.Log10(2);

    [Theory]
    [InlineData(0.5)]
    [InlineData(1)]
    public void A_clique_matches_its_closed_forms(double alpha)
    {
        var result = Networks.Of(Networks.Clique(Voters)).Analyze(new() { Alpha = alpha });

        // 2^(n-1) - 1 paths, of total length (n-1) 2^(n-2); voter k has phi = alpha (1 + alpha)^(k-2).
        Assert.Null(result.Story.Paths.Count.Value);
        Near.Equal((Voters - 1) * Log2, result.Story.Paths.Count.Log10, 1e-13);
        Near.Equal((Voters - 1) / 2.0, result.Story.Paths.AverageLength);
        Assert.Equal(
            (Voters - 1, Voters - 1, Voters), (result.Story.Diameter, result.Story.Tiers, result.Cascades[0].Size));
        Assert.All(result.Activations.Skip(1), voter =>
        {
            var expected = Math.Log10(alpha) + ((voter.Order - 2) * Math.Log10(1 + alpha));
            Assert.Equal(expected, voter.Phi.Log10!.Value, 1e-10);
            Assert.Equal(expected, voter.Vector.Single().Phi.Log10!.Value, 1e-10);
        });
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1e-300)]
    public void A_chain_matches_its_closed_forms(double alpha)
    {
        var result = Networks.Of(Networks.Chain(Voters)).Analyze(new() { Alpha = alpha });

        Assert.Equal(new PathTotals(Voters - 1, Voters * (Voters - 1) / 2), result.Story.Paths);
        Assert.Equal((Voters, Voters - 1), (result.Cascades[0].Size, result.Story.Tiers));
        Assert.Null(result.Activations[^1].Phi.Value);
        Near.Equal(Voters - 1, result.Cascades[0].Influence);
        Assert.All(result.Activations.Skip(1), voter =>
        {
            var component = voter.Vector.Single();
            Near.Equal(voter.Depth * Math.Log10(alpha), component.Phi.Log10, 1e-13);
            Near.Equal(voter.Depth, (component.Length / component.Phi).Value);
        });
    }

    [Fact]
    public void A_vanishing_component_survives_beside_an_ordinary_one()
    {
        var last = Networks.Of([.. Networks.Chain(Voters), (Voters, Voters + 2), (Voters + 1, Voters + 2)])
            .Analyze().Activations[^1];

        Assert.Equal([null, 0.5], last.Vector.Select(component => component.Phi.Value));
        Near.Equal(-Voters * Log2, last.Vector.First().Phi.Log10);
    }

    [Fact]
    public void Sixty_one_diamonds_do_not_share_a_tier_with_a_chain_as_long()
    {
        var diamonds = Enumerable.Range(0, 61).Select(n => (3 * n) + 1)
            .SelectMany(top => new[] { (top, top + 1), (top, top + 2), (top + 1, top + 3), (top + 2, top + 3) });
        var chain = Enumerable.Range(185, 121).Select(n => (n, n + 1)).Append((1, 185));

        var voters = Networks.Of(diamonds.Concat(chain)).Analyze().Activations;

        Assert.Equal(voters[183].Depth, voters[^1].Depth);
        Assert.NotEqual(voters[183].Tier, voters[^1].Tier);
    }

    [Fact]
    public void Wide_arithmetic_agrees_with_logarithms() =>
        Gen.Select(Gen.Double[-700, 700], Gen.Double[-200, 200]).Check(pair =>
        {
            var (a, b) = (pair.Item1, pair.Item1 + pair.Item2);
            var (left, right) = (WideDouble.FromLog10(a), WideDouble.FromLog10(b));
            Assert.Equal(a + b, (left * right).Log10!.Value, 1e-9);
            Assert.Equal(a - b, (left / right).Log10!.Value, 1e-9);
            double logOfSum = Math.Max(a, b) + Math.Log10(1 + Math.Pow(10, -Math.Abs(a - b)));
            Assert.Equal(logOfSum, (left + right).Log10!.Value, 1e-9);
            Assert.Equal(left, left + default(WideDouble));
            Assert.True(Math.Abs(a - b) < 1e-9 || a < b == left < right);
        });

    [Theory]
    [InlineData(2.2250738585072014e-308, true)]
    [InlineData(double.MaxValue, true)]
    [InlineData(1e-310, false)]
    public void Only_normal_doubles_have_a_value(double number, bool held) =>
        Assert.Equal(held ? number : null, ((WideDouble)number).Value);
}
