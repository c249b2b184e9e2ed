using System.Globalization;
using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

/// <summary>Reads lengths of time such as <c>90s</c> and <c>1h30m</c>.</summary>
internal static partial class Durations
{
    private static readonly TimeSpan Longest = TimeSpan.FromDays(365_000);

    public static TimeSpan Parse(string option, string text)
    {
        Match match = Parts().Match(text is "0" ? "0s" : text);
        double milliseconds = match.Groups["count"].Captures.Zip(match.Groups["unit"].Captures, Milliseconds).Sum();
        return match.Success && milliseconds <= Longest.TotalMilliseconds
            ? TimeSpan.FromMilliseconds(milliseconds)
            : throw new InputException(
                $"{option} takes a time of up to 1000 years with its unit, such as 30s, 1h30m or 7d, not '{text}'.");
    }

    private static double Milliseconds(Capture count, Capture unit) =>
        double.Parse(count.Value, CultureInfo.InvariantCulture) * unit.Value switch
        {
            "ms" => 1,
            "s" => TimeSpan.MillisecondsPerSecond,
            "m" => TimeSpan.MillisecondsPerMinute,
            "h" => TimeSpan.MillisecondsPerHour,
            "d" => TimeSpan.MillisecondsPerDay,
            "w" => 7 * TimeSpan.MillisecondsPerDay,
            _ => 365 * TimeSpan.MillisecondsPerDay,
        };

    [GeneratedRegex(@"^(?:(?<count>[0-9]+(?:\.[0-9]+)?) ?(?<unit>ms|s|m|h|d|w|y) ?)+$")]
    private static partial Regex Parts();
}
