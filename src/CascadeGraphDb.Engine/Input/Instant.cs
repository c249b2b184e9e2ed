using System.Globalization;

namespace CascadeGraphDb.Engine;

/// <summary>Times are whole microseconds since 1970-01-01 UTC. This converts them.</summary>
public static class Instant
{
    /// <summary>Microseconds in a second.</summary>
    public const long Second = 1_000_000;

    /// <summary>The start of year 1.</summary>
    public const long Earliest = -62_135_596_800 * Second;

    /// <summary>The end of year 9999.</summary>
    public const long Latest = (253_402_300_800 * Second) - 1;

    /// <summary>The instant of a time, less any fraction of a microsecond.</summary>
    public static long From(DateTimeOffset time) => (time.UtcTicks / TimeSpan.TicksPerMicrosecond) + Earliest;

    /// <summary>The instant as a UTC time.</summary>
    public static DateTime ToDateTime(long instant) =>
        new((instant - Earliest) * TimeSpan.TicksPerMicrosecond, DateTimeKind.Utc);

    /// <summary>ISO 8601 in UTC, with a fraction only where there is one.</summary>
    public static string Format(long instant) => instant % Second == 0
        ? ToDateTime(instant).ToString("s", CultureInfo.InvariantCulture) + "Z"
        : ToDateTime(instant).ToString("yyyy-MM-dd'T'HH:mm:ss.ffffff'Z'", CultureInfo.InvariantCulture);

    /// <summary>The seconds between two instants.</summary>
    public static double SecondsBetween(long start, long end) => (end - start) / (double)Second;
}
