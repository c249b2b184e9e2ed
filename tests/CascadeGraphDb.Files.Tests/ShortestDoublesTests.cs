using System.Text;
using CsCheck;

namespace CascadeGraphDb.Files.Tests;

public class ShortestDoublesTests
{
    [Fact]
    public void A_vector_of_values_is_spelled_as_each_is_alone() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            AssertSameSpelling([.. Enumerable.Range(0, 10_001).Select(index => (index % 4) switch
            {
                0 => Math.ScaleB(random.NextDouble() - 0.5, random.Next(-140, 60)),
                1 => Math.ScaleB(random.NextInt64(1L << random.Next(1, 54)), -random.Next(70)),
                2 => random.Next(100_000) / Math.Pow(10, random.Next(40)),
                _ => Math.Log10(random.NextDouble()),
            })]);
        },
        cases: 30);

    [Fact]
    public void So_are_powers_of_two_and_ten_and_their_neighbours() => AssertSameSpelling(
    [
        .. Enumerable.Range(-200, 300).SelectMany(power => new[] { Math.ScaleB(1, power), Math.Pow(10, power / 4) })
            .SelectMany(value => new[] { Math.BitDecrement(value), value, Math.BitIncrement(value) }),
        0,
    ]);

    private static void AssertSameSpelling(double[] values)
    {
        var spellings = new ShortestDouble[values.Length + ShortestDoubles.Padding];
        var text = new byte[ShortestDouble.Room];

        ShortestDoubles.Find([.. values, .. new double[ShortestDoubles.Padding]], spellings, values.Length);

        Assert.Equal(
            values.Select(value => Encoding.ASCII.GetString(text, 0, ShortestDouble.Write(value, text))),
            spellings[..values.Length].Select(spelling => Encoding.ASCII.GetString(text, 0, spelling.Lay(text))));
    }
}
