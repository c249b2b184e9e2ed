using System.Globalization;
using CsCheck;

namespace CascadeGraphDb.Hosting.Tests;

public sealed class ScheduleTests
{
    private static readonly DateTimeOffset Start = Time("2030-01-01T00:00:00Z");

    [Fact]
    public void An_interval_keeps_its_beat_however_long_a_run_takes() =>
        Gen.Select(Gen.Int[1, 1000], Gen.Long[0, 10_000]).Check(sample =>
        {
            var (interval, elapsed) = sample;
            var schedule = Schedule.Every(TimeSpan.FromSeconds(interval), Start);

            var next = (schedule.After(Start.AddSeconds(elapsed)) - Start).TotalSeconds;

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
        Assert.Equal(Time(expected), CronSchedule.Parse(cron, zone, Time(now)).First);

    [Theory]
    [InlineData("0 3 1 * 1", true)]
    [InlineData("0 0 3 1-7 * MON", true)]
    [InlineData("0 3 1 * *", false)]
    [InlineData("0 3 ? * 1", false)]
    [InlineData("0 3 */2 * 1", false)]
    [InlineData("@weekly", false)]
    public void Cron_warns_where_crontab_would_run_on_other_days(string cron, bool warns) =>
        Assert.Equal(warns, CronSchedule.Parse(cron, null, Start).Warning?.Contains("crontab") ?? false);

    [Fact]
    public void An_interval_is_described_in_its_units() =>
        Assert.Equal("every 1h30m", Schedule.Every(TimeSpan.FromMinutes(90), Start).Description);

    private static DateTimeOffset Time(string text) => DateTimeOffset.Parse(text, CultureInfo.InvariantCulture);
}
