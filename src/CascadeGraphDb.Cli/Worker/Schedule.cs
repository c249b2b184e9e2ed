using CascadeGraphDb.Engine;
using Cronos;

namespace CascadeGraphDb.Cli;

/// <summary>When runs start. Times that pass during a run are skipped, not queued.</summary>
/// <param name="Description">The schedule in words.</param>
/// <param name="First">The time of the first run.</param>
/// <param name="After">The first time later than the one given.</param>
internal sealed record Schedule(string Description, DateTimeOffset First, Func<DateTimeOffset, DateTimeOffset> After)
{
    /// <summary>Counted from the start, so that the length of runs does not make it drift.</summary>
    public static Schedule Every(string interval, DateTimeOffset start)
    {
        long ticks = Durations.Parse("--every", interval).Ticks;
        return ticks >= TimeSpan.TicksPerMillisecond
            ? new($"every {interval}", start, now => start.AddTicks(((now - start).Ticks / ticks + 1) * ticks))
            : throw new InputException($"--every must be 1ms or more, not '{interval}'.");
    }

    public static Schedule Cron(string text, string? zoneName, DateTimeOffset start)
    {
        CronExpression cron = ParseCron(text);
        TimeZoneInfo zone = zoneName is null ? TimeZoneInfo.Utc
            : TimeZoneInfo.TryFindSystemTimeZoneById(zoneName, out TimeZoneInfo? found) ? found
            : throw new InputException($"--time-zone '{zoneName}' is not known here. Give one such as Europe/Berlin.");
        return new($"at '{text}' in {zone.Id}", After(start), After);

        DateTimeOffset After(DateTimeOffset now) => cron.GetNextOccurrence(now, zone)?.ToUniversalTime()
            ?? throw new InputException($"--cron '{text}' names a day that never comes.");
    }

    private static CronExpression ParseCron(string text)
    {
        int fields = text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Length;
        try
        {
            return CronExpression.Parse(text, fields > 5 ? CronFormat.IncludeSeconds : CronFormat.Standard);
        }
        catch (Exception exception) when (exception is FormatException or ArgumentException or MissingSeedException)
        {
            throw new InputException(
                $"--cron takes an expression such as \"*/15 * * * *\", not '{text}'. {exception.Message}", exception);
        }
    }
}
