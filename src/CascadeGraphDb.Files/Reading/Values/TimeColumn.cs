using System.Globalization;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Reads a column's times. Its first rows settle whether they are dates or numbers, and the numbers' unit; a later
/// value that only makes sense in another is a bad row.
/// </summary>
internal sealed class TimeColumn(Sheet sheet, Role role)
{
    private const int RowsToSettle = 30, MostLeadingZeros = 100_000;

    /// <summary>Each unit's numbers stay below this: the year 5138, or March 1973 in the next unit.</summary>
    private const long SecondsEnd = 100_000_000_000;
    private const long MillisecondsEnd = 1000 * SecondsEnd, MicrosecondsEnd = 1000 * MillisecondsEnd;

    /// <summary>A smaller number is a period or a spreadsheet's day, not a Unix time.</summary>
    private const long SmallestUnixTime = 100_000_000;

    private const long ExcelDaysTo1970 = 25_569;

    private const string Far = "lies far from the column's other times, as one that is unknown or cut short does";

    private NumberColumn? _numbers;
    private DateColumn? _dates;
    private bool _isSettled, _takesDates, _isCompact, _sawNumber, _sawRounded;
    private bool _lookedFar;
    private DateWidth? _width;
    private TimeUnit? _unit = sheet.Shape.Unit ?? sheet.Options.TimeUnit;
    private TimeRange _range = TimeRange.Any;

    /// <summary>The sizes of number that belong in this column, besides 0.</summary>
    private long _least, _most = long.MaxValue;

    public string? Description => _dates?.Description ?? (!_sawNumber ? null : _unit switch
    {
        TimeUnit.Seconds => _takesDates ? "Unix seconds" : "seconds or periods",
        TimeUnit.Milliseconds => "Unix milliseconds",
        TimeUnit.Microseconds => "Unix microseconds",
        TimeUnit.Nanoseconds => "Unix nanoseconds",
        _ => "spreadsheet days",
    });

    /// <summary>The microseconds in one of the column's units, or 1 if that is less.</summary>
    public long Tick => _unit switch
    {
        TimeUnit.Milliseconds => 1000,
        TimeUnit.Microseconds or TimeUnit.Nanoseconds => 1,
        _ => Instant.Second,
    };

    /// <summary>Once the column is known to hold numbers: the whole ones that need no further look.</summary>
    public (long Least, long Most, long Tick)? PlainRange { get; private set; }

    private bool IsTold => sheet.Options.TimeUnit is not null;

    public long Read()
    {
        if (!_isSettled)
        {
            Settle();
        }

        return PlainRange is var (least, most, tick) && Digits(sheet[role]) is var number
            && number >= least && number < most
                ? number * tick
                : ReadAny();
    }

    /// <summary>The value of up to 18 digits, or -1.</summary>
    public static long Digits(ReadOnlySpan<char> cell)
    {
        long value = 0;
        foreach (char digit in cell)
        {
            if (!char.IsAsciiDigit(digit))
            {
                return -1;
            }

            value = (10 * value) + (digit - '0');
        }

        return cell.Length is > 0 and <= 18 ? value : -1;
    }

    private static TimeUnit UnitOf(double size) => size switch
    {
        < SecondsEnd => TimeUnit.Seconds,
        < MillisecondsEnd => TimeUnit.Milliseconds,
        < MicrosecondsEnd => TimeUnit.Microseconds,
        _ => TimeUnit.Nanoseconds,
    };

    /// <summary>Goes by the middle value, so that one bad row cannot make all the others bad.</summary>
    private void Settle()
    {
        // In a file sorted by time, the rows whose time is unknown all come first.
        List<string> cells =
        [
            .. sheet.Upcoming(role, _lookedFar ? RowsToSettle : MostLeadingZeros)
                .Where(cell => Cells.Number(cell) is not (0 or -1)).Take(RowsToSettle),
        ];
        _lookedFar = true;
        List<double> sizes = [];
        int dates = 0;
        foreach (string cell in cells)
        {
            double size = Digits(cell) is >= 0 and var whole ? whole : TimeHints.SizeOf(cell);
            if (size > 0)
            {
                sizes.Insert(sizes.FindLastIndex(other => other < size) + 1, size);
            }
            else if (size != 0 && DateColumn.MayBeDate(cell))
            {
                dates++;
            }
        }

        _isSettled = sizes.Count + dates > 0;
        double middle = sizes.Count > dates ? sizes[sizes.Count / 2] : dates > 0 ? SmallestUnixTime : 0;
        _takesDates = middle >= SmallestUnixTime || IsTold || !_isSettled;
        _width = dates > 0 ? DateWidth.Of(cells) : null;
        if (!IsTold && sheet.Shape.Unit is null)
        {
            _isCompact = middle >= 19e8 && TimeHints.AreCompactTimes(cells);
            _unit = UnitOf(middle);
            (_least, _most) = _unit switch
            {
                TimeUnit.Seconds => (dates >= sizes.Count && dates > 0 ? SmallestUnixTime : 0, SecondsEnd),
                TimeUnit.Milliseconds => (SecondsEnd, MillisecondsEnd),
                TimeUnit.Microseconds => (MillisecondsEnd, MicrosecondsEnd),
                _ => (MicrosecondsEnd, long.MaxValue),
            };
            if (middle is > 20_000 and < SmallestUnixTime && TimeHints.Doubt(cells) is { } doubt)
            {
                sheet.Warnings.Add(doubt);
            }
        }

        // A link from 1970 is only one that was always there.
        _range = role != Role.Time || !_isSettled || sheet.Shape.Unit is not null ? TimeRange.Any
            : sizes.Count <= dates || _isCompact ? TimeRange.OfDates(cells)
            : TimeRange.OfNumbers(sizes, SecondsOf, IsTold);

        double SecondsOf(double number) => _unit switch
        {
            TimeUnit.ExcelDays => (number - ExcelDaysTo1970) * 86_400,
            TimeUnit.Nanoseconds => number / 1e9,
            _ => number * Tick / Instant.Second,
        };
    }

    private long ReadAny()
    {
        ReadOnlySpan<char> cell = sheet[role];
        if (_isCompact || DateColumn.MayBeDate(cell))
        {
            long instant = (_dates ??= new DateColumn(sheet, role, _width)).Read();
            return !_takesDates ? throw sheet.BadValue(role, "is a date, in a column of plain numbers")
                : _range.Refuses(instant) ? throw sheet.BadValue(role, Far)
                : instant;
        }

        decimal number = Digits(cell);
        if (number < 0 && !decimal.TryParse(
            (_numbers ??= new(sheet, role)).Plain(), NumberStyles.Float, CultureInfo.InvariantCulture, out number))
        {
            throw sheet.BadValue(role, "is not a time");
        }

        if (!_sawRounded && sheet[role] is [_, '.' or ',', .., 'E', '+', _, _] and { Length: <= 11 } rounded)
        {
            _sawRounded = true;
            sheet.Warnings.Add($"The time {Say.Quote(rounded)} on line {Say.Number(sheet.Rows.Line)} looks rounded "
                + "by a spreadsheet, which makes different times equal.");
        }

        return FromNumber(number);
    }

    private long FromNumber(decimal number)
    {
        if (number != 0 && (Math.Abs(number) < _least || Math.Abs(number) >= _most))
        {
            _sawNumber |= _dates is null;
            throw sheet.BadValue(role, Math.Abs(number) < SmallestUnixTime && _range != TimeRange.Any ? Far
                : $"does not fit this column, whose times are {Description ?? "dates"}. If it does, give "
                    + "ReadOptions.TimeUnit");
        }

        if ((IsTold ? Math.Abs(number) : number) < _range.Least || number >= _range.Most)
        {
            throw sheet.BadValue(role, Far);
        }

        _sawNumber = true;
        PlainRange ??= !_isSettled || _unit is TimeUnit.Nanoseconds or TimeUnit.ExcelDays
            ? null
            : (Math.Max(_least, _range.Least), Math.Min(Math.Min(_most, _range.Most), Instant.Latest / Tick), Tick);
        decimal instant = _unit switch
        {
            TimeUnit.Nanoseconds => number / 1000,
            _ when Math.Abs(number) > Instant.Latest => decimal.MaxValue,

            // A spreadsheet keeps milliseconds, and its fractions of a day only come close to them.
            TimeUnit.ExcelDays => Math.Round((number - ExcelDaysTo1970) * 86_400_000) * 1000,
            _ => number * Tick,
        };
        return instant is >= Instant.Earliest + Instant.Second and <= Instant.Latest
            ? (long)Math.Floor(instant)
            : throw sheet.BadValue(role, $"is outside the years 1 to 9999 in {Description}");
    }
}
