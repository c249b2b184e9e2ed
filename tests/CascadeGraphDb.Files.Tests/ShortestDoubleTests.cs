using System.Globalization;
using System.Text;

namespace CascadeGraphDb.Files.Tests;

public class ShortestDoubleTests
{
    [Fact]
    public void Powers_and_their_neighbours_are_spelled_as_the_framework_spells_them()
    {
        IEnumerable<double> powers = Enumerable.Range(-1074, 2098).Select(power => Math.ScaleB(1, power))
            .Concat(
                Enumerable.Range(-45, 65).Select(power => double.Parse($"1e{power}", CultureInfo.InvariantCulture)));
        Check(powers.Concat([0, double.Epsilon, 1e308]).SelectMany(
            value => (double[])[value, -value, Math.BitIncrement(value), Math.BitDecrement(value)]));
    }

    [Fact]
    public void So_are_random_bits_short_decimals_and_sums_of_halves()
    {
        var random = new Random(1);
        Check(Enumerable.Range(0, 100_000).SelectMany(_ => (double[])
        [
            Math.ScaleB(1 + random.NextDouble(), random.Next(-130, 55)),
            random.Next(100_000) / Math.Pow(10, random.Next(20)),
            -Math.ScaleB(random.NextInt64(1L << random.Next(1, 54)), -random.Next(70)),
        ]));
    }

    private static void Check(IEnumerable<double> values)
    {
        byte[] bytes = new byte[ShortestDouble.Room];
        foreach (double value in values)
        {
            string spelled = Encoding.ASCII.GetString(bytes, 0, ShortestDouble.Write(value, bytes));
            Assert.Equal(value, double.Parse(spelled, CultureInfo.InvariantCulture));

            // The framework's own spelling of 2^-25 does not read back.
            string usual = value.ToString(CultureInfo.InvariantCulture);
            Assert.Equal(double.Parse(usual, CultureInfo.InvariantCulture) == value ? usual : spelled, spelled);
        }
    }
}
