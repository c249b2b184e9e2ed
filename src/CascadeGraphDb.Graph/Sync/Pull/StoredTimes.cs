using System.Globalization;
using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Reads one time property, from what <c>toString</c> makes of a temporal value, a number or ISO text. Instants are
/// compared here because Cypher finds one instant in two zones unequal, and cannot compare a time with a number.
/// </summary>
internal sealed partial class StoredTimes(string property, GraphTimeUnit stated)
{
    private int _settled = (int)stated;

    /// <summary>The instant of ISO text, or null. Text without an offset is UTC.</summary>
    public static long? ParseIso(string text)
    {
        int zone = text.IndexOf('[', StringComparison.Ordinal);
        ReadOnlySpan<char> time = zone > 0 ? text.AsSpan(0, zone) : text;
        if (time.Contains('.'))
        {
            time = BeyondMicroseconds().Replace(time.ToString(), "");
        }

        return IsoDate().IsMatch(time)
            && DateTimeOffset.TryParse(
                time, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var parsed)
            ? Instant.From(parsed)
            : null;
    }

    /// <summary>Null where the time is missing or is not one.</summary>
    /// <exception cref="InputException">A number does not fit the property's unit.</exception>
    public long? Read(object? value)
    {
        if (value is not string text)
        {
            return null;
        }

        if (ParseIso(text) is { } at)
        {
            return at;
        }

        bool isNumber = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number);
        return isNumber ? FromNumber(number) : null;
    }

    [GeneratedRegex(@"^\d{4}-\d\d-\d\d")]
    private static partial Regex IsoDate();

    [GeneratedRegex(@"(?<=\.\d{6})\d+")]
    private static partial Regex BeyondMicroseconds();

    private long FromNumber(decimal number)
    {
        if (number == 0)
        {
            return 0;
        }

        GraphTimeUnit likely = Math.Abs(number) switch
        {
            < 1e11m => GraphTimeUnit.Seconds,
            < 1e14m => GraphTimeUnit.Milliseconds,
            < 1e17m => GraphTimeUnit.Microseconds,
            _ => GraphTimeUnit.Nanoseconds,
        };
        Interlocked.CompareExchange(ref _settled, (int)likely, (int)GraphTimeUnit.Auto);
        var unit = (GraphTimeUnit)_settled;
        decimal microseconds = Math.Clamp(number, -1e20m, 1e20m) * unit switch
        {
            GraphTimeUnit.Seconds => 1e6m,
            GraphTimeUnit.Milliseconds => 1e3m,
            GraphTimeUnit.Microseconds => 1,
            _ => 1e-3m,
        };
        bool inRange = microseconds is >= Instant.Earliest and <= Instant.Latest;
        return inRange && (stated != GraphTimeUnit.Auto || likely == unit)
            ? (long)Math.Floor(microseconds)
            : throw new InputException(
                $"The time {number.ToString(CultureInfo.InvariantCulture)} in {property} does not look like "
                + $"{unit.ToString().ToLowerInvariant()}, as the others were read. "
                + "Correct it, or give GraphMapping.TimeUnit.");
    }
}
