using System.Globalization;
using static System.FormattableString;

namespace CascadeGraphDb.Files;

/// <summary>
/// Joins a time that is spread over several columns: a date and a time of day, either of which may itself be in
/// parts. Any one of them alone would put the votes in a wrong order.
/// </summary>
internal sealed class TimeParts
{
    private readonly int _time, _date, _year, _month, _week, _day, _hour, _minute, _second;

    public TimeParts(ColumnMap columns)
    {
        (_time, _date) = (columns[Role.Time], Find(columns, Role.Date));
        (_year, _month, _week) = (Find(columns, Role.Year), Find(columns, Role.Month), Find(columns, Role.Week));
        (_day, _hour) = (Find(columns, Role.Day), Find(columns, Role.Hour));
        (_minute, _second) = (Find(columns, Role.Minute), Find(columns, Role.Second));
    }

    public int[] Columns => [_date, _year, _month, _week, _day, _hour, _minute, _second];

    /// <summary>The part that stands for the time in a table that has only parts, or -1.</summary>
    public static int Leader(ColumnMap columns)
    {
        var parts = new TimeParts(columns);
        bool hasWhole = columns.Header.Any(name => Role.Time.Rank(Role.Plain(name)) != Role.NoMatch
            && Role.Plain(name) is not ("day" or "week" or "month"));
        return hasWhole || columns.IsNamed(Role.Time) ? -1
            : parts._month >= 0 && (parts._year >= 0 || parts._day >= 0) ? parts._month
            : parts._year >= 0 ? Math.Max(parts._week, parts._day)
            : parts._date;
    }

    /// <summary>The sheet's rows with the whole time in the time's column, or null if it is there already.</summary>
    public Rows? Join(Sheet sheet)
    {
        if (_time < 0 || !Columns.Any(column => column >= 0 && column != _time) || sheet.Peek(100) is not [_, ..] rows)
        {
            return null;
        }

        bool isPart = _time != _year && _time != _date && Columns.Contains(_time) && !IsDate(_time);
        int whole = new[] { _time, _date, _day }.FirstOrDefault(IsDate, -1);
        Func<Row, string>? date = whole >= 0 ? row => TimeOfDay.DateOnly(row[whole])
            : _year >= 0 && Math.Max(_month, Math.Max(_week, _day)) >= 0 ? DateFromParts
            : null;
        Func<Row, string>? clock = _hour >= 0 ? ClockFromParts : null;
        Func<Row, string>? joined = null;
        if (isPart && date is null && _month >= 0 && _day >= 0)
        {
            throw new AmbiguousFileException($"{sheet.Name} has a month and a day but no year. Add a column for it.");
        }
        else if (isPart && date is null && clock is not null && _day >= 0)
        {
            joined = row => Cells.Exact(row[_day]) is { } day && TimeOfDay.Seconds(clock(row)) is { } seconds
                ? Invariant($"{(86_400 * day) + seconds}")
                : $"{row[_day]} {clock(row)}";
        }
        else if (date is not null)
        {
            clock = isPart || whole == _time ? clock : TimeOfDay.Reader(sheet, rows, date);
            joined = clock is not null ? row => $"{date(row)} {clock(row)}" : isPart ? date : null;
        }

        if (joined is null)
        {
            return null;
        }

        sheet.Notes.Add($"Its times were joined from several columns, as in {Say.Quote(joined(rows[0]))}.");
        return sheet.Reshaped(row => [row.With(_time, joined(row))]);

        bool IsDate(int column) => column >= 0 && rows.Majority(row => TimeOfDay.IsDateOnly(row[column]));
    }

    private static int Find(ColumnMap columns, Role role) => columns.IsNamed(role)
        ? columns.Named(role)
        : columns.Header.ToList().FindIndex(name => role.Rank(Role.Plain(name)) != Role.NoMatch);

    /// <summary>A part with two digits at least. A table that lacks its column has the usual value.</summary>
    private static string Part(Row row, int column, string usual) => column < 0 ? usual
        : Cells.Exact(row[column]) is { } number ? number.ToString("00.######", CultureInfo.InvariantCulture)
        : row[column];

    private string DateFromParts(Row row)
    {
        string month = Part(row, _month, "01"), day = Part(row, _day, "01");
        if (Cells.Exact(row[_year]) is not (>= 0 and < 9999 and var written))
        {
            return $"year {Say.Quote(row[_year])}";
        }

        int year = CultureInfo.InvariantCulture.Calendar.ToFourDigitYear((int)written);
        if (_month >= 0)
        {
            return Cells.IsDigits(month) ? Invariant($"{year:D4}-{month}-{day}") : Invariant($"{day} {month} {year}");
        }

        // With no month, days and weeks count from the start of the year.
        decimal? days = Cells.Exact(day) - 1 + (_week < 0 ? 0 : 7 * (Cells.Exact(row[_week]) - 1));
        DateTime start = _week < 0 ? new DateTime(year, 1, 1) : ISOWeek.GetYearStart(year);
        return days is >= -8 and < 372 && year < 9998
            ? start.AddDays((double)days).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : Invariant($"year {year}");
    }

    private string ClockFromParts(Row row) => row[_hour].Contains(':') ? row[_hour]
        : row[_hour].Length is 4 or 6 && Cells.IsDigits(row[_hour]) ? TimeOfDay.WithColons(row[_hour])
        : $"{Part(row, _hour, "")}:{Part(row, _minute, "00")}:{Part(row, _second, "00")}";
}
