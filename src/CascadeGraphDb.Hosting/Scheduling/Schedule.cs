namespace CascadeGraphDb.Hosting;

/// <summary>When runs start. Times that pass during a run are skipped, not queued.</summary>
/// <param name="Description">The schedule in words.</param>
/// <param name="First">The time of the first run.</param>
/// <param name="After">The first time later than the one given.</param>
/// <param name="Warning">How it may differ from what was meant.</param>
internal sealed record Schedule(
    string Description, DateTimeOffset First, Func<DateTimeOffset, DateTimeOffset> After, string? Warning = null)
{
    /// <summary>Null for a single run.</summary>
    public static Schedule? Of(CascadeGraphOptions options, DateTimeOffset start) =>
        options.Once ? null
        : options.Cron is { } cron ? CronSchedule.Parse(cron, options.TimeZone, start)
        : Every(options.Every ?? TimeSpan.FromMinutes(5), start);

    /// <summary>Counted from the start, so that the length of runs does not make it drift.</summary>
    public static Schedule Every(TimeSpan interval, DateTimeOffset start) => new(
        $"every {InWords(interval)}",
        start,
        now => start.AddTicks((((now - start).Ticks / interval.Ticks) + 1) * interval.Ticks));

    private static string InWords(TimeSpan time) => string.Concat(
        new[] { time.Days, time.Hours, time.Minutes, time.Seconds, time.Milliseconds }
            .Zip(["d", "h", "m", "s", "ms"], (count, unit) => count == 0 ? "" : $"{count}{unit}"));
}
