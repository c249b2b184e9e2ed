using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Which times lie so far from a column's calendar times that they stand for "unknown", or have lost digits. Read as
/// 1970, such a vote would pass for its story's seed. Times counted from zero have no such range.
/// </summary>
/// <param name="Least">The smallest number that belongs in the column.</param>
/// <param name="Most">The first that is too large.</param>
/// <param name="RefusesEpoch">Whether the date 1970-01-01 stands for "unknown" too.</param>
internal sealed partial record TimeRange(long Least, long Most, bool RefusesEpoch)
{
    private const long Day = 86_400, Year1 = -62_135_596_800, Year1900 = -2_208_988_800;
    private const long Year1973 = 100_000_000, Year1990 = 631_152_000, Year2286 = 10_000_000_000;

    public static TimeRange Any { get; } = new(long.MinValue, long.MaxValue, false);

    /// <summary>Calendar times lie close together, compared with their size.</summary>
    /// <param name="sizes">The first numbers, in order of size.</param>
    /// <param name="secondsOf">Turns one into Unix seconds.</param>
    /// <param name="isTold">Whether the options name the unit, which lets in the rest of the 1970s.</param>
    public static TimeRange OfNumbers(List<double> sizes, Func<double, double> secondsOf, bool isTold)
    {
        double middle = sizes[sizes.Count / 2], seconds = secondsOf(middle);
        bool isCalendar = seconds is >= Year1990 and < Year2286
            && 2 * sizes.Count(size => Math.Abs(size - middle) <= middle / 4) >= sizes.Count;

        // A lost digit leaves a tenth.
        return !isCalendar ? Any
            : isTold ? new((long)(middle * Year1973 / seconds), long.MaxValue, true)
            : new((long)(middle / 8), (long)(8 * middle), true);
    }

    public static TimeRange OfDates(List<string> cells) => new(
        1, long.MaxValue, cells.Where(cell => !NearEpoch().IsMatch(cell)).ToArray().Mostly(RecentYear().IsMatch));

    /// <summary>The start of 1970 in any zone, or the first day of a spreadsheet or a programming language.</summary>
    public bool Refuses(long instant) => RefusesEpoch
        && instant / Instant.Second is (> -Day and < Day) or Year1900 or Year1900 - (2 * Day) or Year1;

    [GeneratedRegex("1970|1969|1900|1899|0001")]
    private static partial Regex NearEpoch();

    [GeneratedRegex("(199|20[0-9])[0-9]")]
    private static partial Regex RecentYear();
}
