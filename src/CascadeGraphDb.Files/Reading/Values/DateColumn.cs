using System.Globalization;
using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Reads a column's dates. One with no zone is UTC. The order of day and month is settled once, by the first date
/// that can be read one way only.
/// </summary>
/// <param name="sheet">The table.</param>
/// <param name="role">The column.</param>
/// <param name="width">The width of its dates, if they have a fixed one.</param>
internal sealed partial class DateColumn(Sheet sheet, Role role, DateWidth? width)
{
    /// <summary>The rows that are held in memory while looking for that date.</summary>
    private const int RowsToSettle = 2_000_000;

    private const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AllowWhiteSpaces;

    /// <summary>
    /// Twitter's, JavaScript's, Excel's short one and ISO's basic ones, which the general parser lacks.
    /// </summary>
    private static readonly string[] Formats =
    [
        "ddd MMM d HH:mm:ss zzz yyyy", "ddd MMM d HH:mm:ss 'UTC' yyyy", "ddd MMM d HH:mm:ss yyyy",
        "ddd MMM d yyyy HH:mm:ss 'GMT'zzz", "d-MMM-yy", "d-MMM-yy H:mm", "d-MMM-yy H:mm:ss",
        "yyyyMMdd'T'HHmmss.FFFFFFFK", "yyyyMMddHH", "yyyyMMddHHmm", "yyyyMMddHHmmss", "yyyyMMddHHmmssfff",
    ];

    private DateOrder? _order = sheet.Options.DateOrder;
    private bool _usedOrder;

    public string Description =>
        !_usedOrder ? "dates"
            : _order == DateOrder.DayFirst ? "dates with the day first"
            : "dates with the month first";

    /// <summary>Whether a cell is shaped more like a date than like a number.</summary>
    public static bool MayBeDate(ReadOnlySpan<char> cell) => cell.Length is >= 4 and <= 80 && (
        cell.ContainsAny(':', '/', 'T')
        || (cell[1..].Count('-') > 1)
        || (cell.Count('.') == 2 && cell.LastIndexOf('.') - cell.IndexOf('.') <= 3)
        || (cell.Contains(' ') && cell.ContainsAnyInRange('A', 'z')));

    public long Read()
    {
        if (TryIso(sheet[role]) is { } instant)
        {
            return instant;
        }

        string text = sheet[role].ToString();
        if (width?.IsCutShort(text) == true)
        {
            throw sheet.BadValue(role, "is cut short");
        }

        if (Numeric().Match(text) is { Success: true } date)
        {
            text = YearFirst(date);
        }

        text = Noise().Replace(text, " ").Trim();
        CultureInfo invariant = CultureInfo.InvariantCulture;
        return DateTimeOffset.TryParseExact(text, Formats, invariant, Utc, out DateTimeOffset time)
            || (HasWholeDate().IsMatch(text) && DateTimeOffset.TryParse(text, invariant, Utc, out time))
                ? Instant.From(time)
                : throw sheet.BadValue(role, "is not a time. ISO 8601 is the surest spelling: 2024-03-01T10:30:00Z");
    }

    /// <summary>The usual spelling, <c>2024-03-01T10:30:00.5Z</c>, without the general parser's cost.</summary>
    public static long? TryIso(ReadOnlySpan<char> cell)
    {
        cell = cell is [.., 'Z'] ? cell[..^1] : cell;
        if (cell is not [_, _, _, _, '-', _, _, '-', _, _, 'T' or ' ', _, _, ':', _, _, ':', _, _, .. var fraction]
            || !(fraction is [] || (fraction is ['.', _, ..] && !fraction[1..].ContainsAnyExceptInRange('0', '9'))))
        {
            return null;
        }

        var (year, month, day) = (Number(cell[..4]), Number(cell[5..7]), Number(cell[8..10]));
        var (hour, minute, second) = (Number(cell[11..13]), Number(cell[14..16]), Number(cell[17..19]));
        if (year < 1 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month)
            || hour is < 0 or > 23 || minute is < 0 or > 59 || second is < 0 or > 59)
        {
            return null;
        }

        long microseconds = 0;
        for (int place = 1; place <= 6; place++)
        {
            microseconds = (10 * microseconds) + (place < fraction.Length ? fraction[place] - '0' : 0);
        }

        return Instant.From(new DateTimeOffset(year, month, day, hour, minute, second, TimeSpan.Zero)) + microseconds;
    }

    private static int Number(ReadOnlySpan<char> digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : -1;

    private static DateOrder? OrderOf(Match date) => !date.Success
        ? null
        : (Number(date.Groups["first"].ValueSpan), Number(date.Groups["second"].ValueSpan)) switch
        {
            ( > 12 and <= 31, >= 1 and <= 12) => DateOrder.DayFirst,
            ( >= 1 and <= 12, > 12 and <= 31) => DateOrder.MonthFirst,
            _ => null,
        };

    [GeneratedRegex(
        @"^(?<first>[0-9]{1,2})(?<mark>[./-])(?<second>[0-9]{1,2})\k<mark>"
        + @"(?<year>[0-9]{4}|[0-9]{2})(?![0-9]),?(?<rest>.*)$")]
    private static partial Regex Numeric();

    /// <summary>What sites put between or after the parts of a time, and the parser does not take.</summary>
    [GeneratedRegex(@" UTC$| \([\w ]+\)$| at | [-\u00B7] |\u202F|(?<=[0-9])(st|nd|rd|th)\b")]
    private static partial Regex Noise();

    /// <summary>
    /// The general parser fills a missing year or day from the clock, so it gets only dates that have both.
    /// </summary>
    [GeneratedRegex(
        @"^[0-9]{4}([./-])[0-9]{1,2}\1[0-9]{1,2}(?![0-9])"
        + @"|([A-Za-z]{3}\.? [0-9]{1,2} ?,?|(?<![0-9:])[0-9]{1,2}\.? ?[ -][A-Za-z]{3,9},?)[ -][0-9]{4}(?![0-9])")]
    private static partial Regex HasWholeDate();

    private string YearFirst(Match date)
    {
        string first = date.Groups["first"].Value, second = date.Groups["second"].Value;
        string year = date.Groups["year"].Value;
        if (year.Length == 2 && date.Groups["mark"].Value == "-" && sheet.Options.DateOrder is null)
        {
            throw sheet.BadValue(
                role, "may start or end with its year. If it ends so, give ReadOptions.DateOrder dmy or mdy");
        }

        if (Number(first) != Number(second)
            && (OrderOf(date) is not null || Math.Max(Number(first), Number(second)) <= 12))
        {
            _usedOrder = true;
            _order ??= sheet.Upcoming(role, RowsToSettle)
                .Select(cell => OrderOf(Numeric().Match(cell)))
                .FirstOrDefault(order => order is not null) ?? throw new InputException(
                    $"{sheet.Place(role)}: {Say.Quote(sheet[role])} may have the day or the month first, and no "
                    + "other date settles it. Give ReadOptions.DateOrder dmy or mdy.");
            if ((OrderOf(date) ?? _order) != _order)
            {
                throw sheet.BadValue(role, $"does not fit this column of {Description}");
            }
        }

        int fullYear = CultureInfo.InvariantCulture.Calendar.ToFourDigitYear(Number(year));
        var (month, day) = _order == DateOrder.DayFirst ? (second, first) : (first, second);
        return FormattableString.Invariant($"{fullYear:D4}-{month}-{day}{date.Groups["rest"].Value}");
    }
}
