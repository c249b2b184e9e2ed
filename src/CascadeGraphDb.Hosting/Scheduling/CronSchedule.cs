using CascadeGraphDb.Engine;
using Cronos;

namespace CascadeGraphDb.Hosting;

/// <summary>Reads a cron expression as a <see cref="Schedule"/>.</summary>
internal static class CronSchedule
{
    public static Schedule Parse(string text, string? zoneName, DateTimeOffset start)
    {
        string[] fields = text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        CronExpression cron = ExpressionOf(text, fields);
        TimeZoneInfo zone = zoneName is null ? TimeZoneInfo.Utc
            : TimeZoneInfo.TryFindSystemTimeZoneById(zoneName, out TimeZoneInfo? found) ? found
            : throw new InputException(
                $"CascadeGraphOptions.TimeZone '{zoneName}' is not known here. Give one such as Europe/Berlin.");
        return new($"at '{text}' in {zone.Id}", After(start), After, WarningOf(text, fields));

        DateTimeOffset After(DateTimeOffset now) => cron.GetNextOccurrence(now, zone)?.ToUniversalTime()
            ?? throw new InputException($"CascadeGraphOptions.Cron '{text}' names a day that never comes.");
    }

    private static CronExpression ExpressionOf(string text, string[] fields)
    {
        string refusal = $"CascadeGraphOptions.Cron takes an expression such as \"*/15 * * * *\", not '{text}'.";
        if (fields is not [['@', ..]] && fields.Length is not (5 or 6))
        {
            throw new InputException(
                $"{refusal} It needs five fields, and has {fields.Length}: "
                + "minute, hour, day of the month, month and day of the week. A sixth, for seconds, may go first.");
        }

        try
        {
            return CronExpression.Parse(text, fields.Length == 6 ? CronFormat.IncludeSeconds : CronFormat.Standard);
        }
        catch (Exception exception) when (exception is FormatException or ArgumentException or MissingSeedException)
        {
            throw new InputException($"{refusal} {exception.Message}", exception);
        }
    }

    /// <summary>crontab takes a day that matches either field, unless one of them starts with a star.</summary>
    private static string? WarningOf(string text, string[] fields) =>
        fields is [.., [not ('*' or '?'), ..] day, _, [not ('*' or '?'), ..] weekday]
            ? $"CascadeGraphOptions.Cron '{text}' runs only when both the day of the month ({day}) and the day of "
                + $"the week ({weekday}) match. crontab would run when either does."
            : null;
}
