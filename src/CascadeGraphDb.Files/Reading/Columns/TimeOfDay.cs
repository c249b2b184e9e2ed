using System.Globalization;
using System.Text.RegularExpressions;

namespace CascadeGraphDb.Files;

/// <summary>Tells whether the time beside a date is a time of day, and spells it as a clock does.</summary>
internal static partial class TimeOfDay
{
    private const string Midnight = "T00:00:00Z";

    /// <summary>Stands after a date, which alone would pass for midnight.</summary>
    private const string NoTime = "and no time";

    /// <summary>A date without the midnight that a typed file gives it, and with 20240314 spelled out.</summary>
    public static string DateOnly(string cell) => cell.Length == 8 && TimeHints.AreCompactDates([cell], "yyyyMMdd")
        ? $"{cell[..4]}-{cell[4..6]}-{cell[6..]}"
        : cell.Replace(Midnight, "").Replace(" 00:00:00", "");

    public static bool IsDateOnly(string cell) =>
        DateOnly(cell) is var date && DateColumn.MayBeDate(date) && !date.Contains(':');

    public static string WithColons(string digits) => string.Join(':', digits.Chunk(2).Select(two => new string(two)));

    public static decimal? Seconds(string clock) =>
        TimeSpan.TryParse(clock, CultureInfo.InvariantCulture, out TimeSpan time) && clock.Contains(':')
            ? (decimal)time.Ticks / TimeSpan.TicksPerSecond
            : null;

    /// <summary>What gives a row's time of day, or null if the time's column is a whole time by itself.</summary>
    /// <exception cref="AmbiguousFileException">Its numbers are no whole time, and no known time of day.</exception>
    public static Func<Row, string>? Reader(Sheet sheet, Row[] rows, Func<Row, string> date)
    {
        int time = sheet.Columns[Role.Time];
        string[] cells = [.. rows.Select(row => row[time]).Where(cell => cell != "")];
        if (cells.Majority(Clock().IsMatch))
        {
            return row => row[time] == "" ? NoTime : row[time];
        }

        if (!cells.Mostly(cell => Cells.Number(cell) is >= 0 and < 240_000) || sheet.Options.TimeUnit is not null)
        {
            return null;
        }

        if (cells.Mostly(cell => Cells.Number(cell) < 1) && cells.Any(cell => Cells.Number(cell) > 0))
        {
            return row => Cells.Number(row[time]) is >= 0 and < 1 and var share
                ? TimeSpan.FromMilliseconds(Math.Round(share * 86_400_000)).ToString()
                : row[time];
        }

        int digits = cells.Max(cell => cell.Length) <= 4 ? 4 : 6;
        bool isPadded = cells.All(cell => cell.Length == digits), runsBack = RunsBack(rows, date, sheet.Columns);
        if (cells.All(cell => Compact().IsMatch(cell.PadLeft(digits, '0')))
            && (isPadded || (runsBack && cells.Any(cell => cell.Length == digits))))
        {
            return row => row[time] == "" ? NoTime : WithColons(row[time].PadLeft(digits, '0'));
        }

        string problem = $"its column {sheet.Columns.NameOf(Role.Time)} holds small numbers beside a date";
        if (runsBack && !sheet.Columns.IsNamed(Role.Time))
        {
            throw new AmbiguousFileException(
                $"{sheet.Name}: {problem}, and they start again on later days. "
                + (cells.All(cell => Cells.Number(cell) < 24)
                    ? $"If they are hours, give ReadOptions.Columns hour={time + 1}."
                    : "Write a time of day as 23:30:00."));
        }

        sheet.Warnings.Add($"The date was not used: {problem}, which were read as seconds or periods.");
        return null;
    }

    /// <summary>Whether the numbers order some story's votes against their dates.</summary>
    private static bool RunsBack(Row[] rows, Func<Row, string> date, ColumnMap columns)
    {
        var votes = rows.Select(row => (
            Story: row[columns[Role.Story]],
            Day: DateTime.TryParse(date(row), CultureInfo.InvariantCulture, out DateTime day) ? day : (DateTime?)null,
            Time: Cells.Number(row[columns[Role.Time]]))).ToArray();
        return votes.Any(one => votes.Any(other =>
            one.Story == other.Story && one.Day < other.Day && one.Time > other.Time));
    }

    [GeneratedRegex(@"^[0-9]{1,2}(:[0-9]{2}[0-9:. ]*([AaPp][Mm])?| ?[AaPp][Mm]) ?(Z|UTC|GMT|[-+][0-9:]+)?$")]
    private static partial Regex Clock();

    [GeneratedRegex("^([01][0-9]|2[0-3])([0-5][0-9]){1,2}$")]
    private static partial Regex Compact();
}
