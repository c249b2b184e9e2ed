namespace CascadeGraphDb.Cli.Tests;

public sealed class DurationTests
{
    [Theory]
    [InlineData("0", 0)]
    [InlineData("250ms", 0.25)]
    [InlineData("30s", 30)]
    [InlineData("1h30m", 5400)]
    [InlineData("1.5d", 129_600)]
    [InlineData("2y1w", 63_676_800)]
    public void Lengths_of_time_have_units(string text, double seconds) =>
        Assert.Equal(seconds, Durations.Parse("--every", text).TotalSeconds);
}
