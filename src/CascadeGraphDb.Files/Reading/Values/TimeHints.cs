using System.Globalization;

namespace CascadeGraphDb.Files;

/// <summary>What a column's first numbers suggest about the times that they stand for.</summary>
internal static class TimeHints
{
    /// <summary>Roughly how large a number is, whatever marks it is written with; -1 if it is none.</summary>
    public static double SizeOf(string cell)
    {
        if (DateColumn.MayBeDate(cell))
        {
            return -1;
        }

        bool grouped = cell.Count(',') > 1 || cell.Count('.') > 1 || (cell.Contains(',') && cell.Contains('.'));
        char[] marks = ['.', ','];
        if (grouped && cell.LastIndexOfAny(marks) is var last)
        {
            // The last mark is the decimal one only if it is the only one of its kind.
            cell = cell.Count(cell[last]) == 1 ? cell[..last] : cell;
        }

        string plain = grouped ? string.Concat(cell.Split(marks)) : cell.Replace(',', '.');
        return double.TryParse(
            string.Concat(plain.Where(each => !char.IsWhiteSpace(each) && each != '\'')),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double number) && double.IsFinite(number) ? Math.Abs(number) : -1;
    }

    /// <summary>Whether a cell is a date, or a Unix time from 1990 to 2040 in any unit.</summary>
    public static bool IsCalendar(string cell) => Cells.Number(cell) is { } number
        ? Array.Exists([1, 1e3, 1e6, 1e9], unit => number / unit is > 6.3e8 and < 2.2e9)
        : DateColumn.MayBeDate(cell) && cell.Count(char.IsAsciiDigit) >= 5;

    /// <summary>
    /// Whether the numbers are dates with no marks, such as 202401312359. As Unix times they would all be in 1976 or
    /// after 2033.
    /// </summary>
    public static bool AreCompactTimes(List<string> cells) => Array.Exists(
        ["yyyyMMddHH", "yyyyMMddHHmm", "yyyyMMddHHmmss", "yyyyMMddHHmmssfff"],
        format => AreCompactDates(cells, format));

    public static bool AreCompactDates(List<string> cells, string format) => cells.Mostly(cell =>
        cell.Length == format.Length
        && DateTime.TryParseExact(cell, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime date)
        && date.Year is >= 1970 and < 2100);

    /// <summary>Numbers that may be dates keep their order when read as seconds, but not their distances.</summary>
    public static string? Doubt(List<string> cells)
    {
        if (cells[0].Length == 8 && AreCompactDates(cells, "yyyyMMdd"))
        {
            return $"Times such as {cells[0]} were read as seconds. If they are dates, write them as 2024-03-01.";
        }

        return cells.Mostly(cell => SizeOf(cell) is > 30_000 and < 60_000)
            ? $"Times such as {Say.Clip(cells[0], 30)} were read as seconds. If they are a spreadsheet's dates, give "
                + "ReadOptions.TimeUnit excel."
            : null;
    }
}
