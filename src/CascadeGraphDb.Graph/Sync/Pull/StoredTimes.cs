using System.Globalization;
using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Reads one time property, from what <c>toString</c> makes of a temporal value, a number or ISO text. Instants are
/// compared here because Cypher finds one instant in two zones unequal, and cannot compare a time with a number.
/// </summary>
internal sealed partial class StoredTimes(string property, GraphTimeUnit stated, TimeUnits units)
{
    private readonly bool _isStated = stated != GraphTimeUnit.Auto;
    private volatile GraphTimeUnit _unit = stated;

    /// <summary>With <paramref name="remember"/>, the graph is told the unit of numbers once that is settled.</summary>
    public static StoredTimes OfVotes(Session session, bool remember) => new(
        $"{session.Mapping.VoteType}.{session.Mapping.VoteTime}",
        session.Mapping.TimeUnit,
        new TimeUnits(session, "votes", remember));

    /// <inheritdoc cref="OfVotes"/>
    public static StoredTimes OfLinks(Session session, bool remember) => new(
        $"{session.Mapping.LinkType}.{session.Mapping.LinkTime}",
        session.Mapping.TimeUnit,
        new TimeUnits(session, "links", remember));

    public static decimal? NumberOf(object? value) =>
        decimal.TryParse(value as string, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            ? number
            : null;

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

    /// <summary>Call it with values before reading them. It asks the graph only when it meets a first number.</summary>
    public async Task SettleAsync(IEnumerable<object?> values, CancellationToken cancellation)
    {
        if (_unit == GraphTimeUnit.Auto && TimeUnits.Of(values).Any())
        {
            _unit = await units.FindAsync(cancellation);
        }
    }

    /// <summary>Null where the time is missing or is not one.</summary>
    /// <exception cref="InputException">A number does not fit the property's unit.</exception>
    public long? Read(object? value) => ReadOrNull(value) ?? (NumberOf(value) is null ? null : throw new InputException(
        $"The time {value} in {property} does not look like {TimeUnits.NameOf(_unit)}, as the others do. "
        + "Correct it, or give GraphMapping.TimeUnit."));

    /// <summary>Null also for a number that does not fit the property's unit.</summary>
    public long? ReadOrNull(object? value) =>
        value is not string text ? null : ParseIso(text) ?? (NumberOf(text) is { } number ? FromNumber(number) : null);

    [GeneratedRegex(@"^\d{4}-\d\d-\d\d")]
    private static partial Regex IsoDate();

    [GeneratedRegex(@"(?<=\.\d{6})\d+")]
    private static partial Regex BeyondMicroseconds();

    private long? FromNumber(decimal number)
    {
        GraphTimeUnit likely = TimeUnits.Likely(number), unit = _unit == GraphTimeUnit.Auto ? likely : _unit;
        decimal microseconds = Math.Clamp(number, -1e20m, 1e20m) * unit switch
        {
            GraphTimeUnit.Seconds => 1e6m,
            GraphTimeUnit.Milliseconds => 1e3m,
            GraphTimeUnit.Microseconds => 1,
            _ => 1e-3m,
        };
        bool fits = number == 0 || likely == unit || _isStated;
        bool inRange = microseconds is >= Instant.Earliest and <= Instant.Latest;
        return fits && inRange ? (long)Math.Floor(microseconds) : null;
    }
}
