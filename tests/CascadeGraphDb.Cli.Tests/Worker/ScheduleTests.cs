using System.Globalization;
using CsCheck;

namespace CascadeGraphDb.Cli.Tests.Worker;

public sealed class ScheduleTests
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

    [Fact]
    public void An_interval_keeps_its_beat_however_long_a_run_takes() =>
        Gen.Select(Gen.Int[1, 1000], Gen.Long[0, 10_000]).Check(sample =>
        {
            var (interval, elapsed) = sample;
            var schedule = Schedule.Every($"{interval}s", TestWorker.Start);

            var next = (schedule.After(TestWorker.Start.AddSeconds(elapsed)) - TestWorker.Start).TotalSeconds;

            Assert.Equal(0, next % interval);
            Assert.InRange(next, elapsed + 1, elapsed + interval);
        });

    [Theory]
    [InlineData("0 3 * * *", null, "2030-01-01T00:00:00Z", "2030-01-01T03:00:00Z")]
    [InlineData("0 3 * * *", "Europe/Berlin", "2030-07-01T00:00:00Z", "2030-07-01T01:00:00Z")]
    [InlineData("*/10 * * * * *", null, "2030-01-01T00:00:00Z", "2030-01-01T00:00:10Z")]
    [InlineData("@hourly", null, "2030-01-01T00:00:01Z", "2030-01-01T01:00:00Z")]
    // Berlin has no 02:30 on the first of these nights, and two on the second.
    [InlineData("30 2 * * *", "Europe/Berlin", "2030-03-31T00:00:00Z", "2030-03-31T01:00:00Z")]
    [InlineData("30 2 * * *", "Europe/Berlin", "2030-10-27T00:31:00Z", "2030-10-28T01:30:00Z")]
    public void Cron_follows_the_zones_clock(string cron, string? zone, string now, string expected) =>
        Assert.Equal(Time(expected), Schedule.Cron(cron, zone, Time(now)).First);

    private static DateTimeOffset Time(string text) => DateTimeOffset.Parse(text, CultureInfo.InvariantCulture);
}
