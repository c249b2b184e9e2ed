using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>Reads a column's numbers. The decimal mark is settled once, by the first value that shows it.</summary>
internal sealed partial class NumberColumn(Sheet sheet, Role role)
{
    private const int RowsToSettle = 10_000;

    private char? _mark = sheet.Options.DecimalMark;

    /// <summary>Whether a cell says, in one of the usual ways, that it has no value.</summary>
    public static bool IsBlank(ReadOnlySpan<char> cell) =>
        cell is "" or "NA" or "N/A" or "n/a" or "NULL" or "null" or "None" or "NaN" or "nan" or "NaT" or "\\N"
            or "<NA>";

    public static bool IsError(ReadOnlySpan<char> cell) => cell is ['#', >= 'A' and <= 'Z', .., '!' or '?'] or "#N/A";

    public double Read() =>
        double.TryParse(Plain(), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : throw sheet.BadValue(role, "is not a number");

    /// <summary>
    /// The current cell with a decimal point and no grouping. What is no number comes back as it was.
    /// </summary>
    public ReadOnlySpan<char> Plain()
    {
        ReadOnlySpan<char> cell = sheet[role];
        int point = cell.IndexOf('.');
        if (!Ascii.IsValid(cell) || cell.ContainsAny(',', ' ', '\'')
            || (point >= 0 && (_mark != '.' || cell.Count('.') > 1)))
        {
            return Plain(cell.ToString());
        }

        return cell;
    }

    /// <summary>The mark that a number proves, or null where it has none or, like 1,234, fits both.</summary>
    public static char? MarkOf(string cell) => (WithPoint().IsMatch(cell), WithComma().IsMatch(cell)) switch
    {
        (true, false) => '.',
        (false, true) => ',',
        _ => null,
    };

    /// <summary>A number with a decimal point and no grouping, or null if it is none with this decimal mark.</summary>
    public static string? Plain(string cell, char mark) => (mark == '.' ? WithPoint() : WithComma()).IsMatch(cell)
        ? string.Concat(cell.Where(each => each == mark || "0123456789eE-+".Contains(each))).Replace(',', '.')
        : null;

    [GeneratedRegex(@"^[-+]?([0-9]*|[1-9][0-9]{0,2}([,\s'][0-9]{3})+)(\.[0-9]*)?([eE][-+]?[0-9]+)?$")]
    private static partial Regex WithPoint();

    [GeneratedRegex(@"^[-+]?([0-9]*|[1-9][0-9]{0,2}([.\s'][0-9]{3})+)(,[0-9]+)?([eE][-+]?[0-9]+)?$")]
    private static partial Regex WithComma();

    private string Plain(string cell)
    {
        cell = cell.Replace('\u2212', '-');
        if (_mark is null && cell.AsSpan().ContainsAny('.', ',')
            && (WithPoint().IsMatch(cell) || WithComma().IsMatch(cell)))
        {
            _mark = MarkOf(cell)
                ?? sheet.Upcoming(role, RowsToSettle).Select(MarkOf).FirstOrDefault(mark => mark is not null)
                ?? (!cell.Contains(',') ? '.' : throw new InputException(
                    $"{sheet.Place(role)}: the comma in {Say.Quote(cell)} may mark decimals or thousands. "
                    + "Give ReadOptions.DecimalMark comma or point."));
        }

        return Plain(cell, _mark ?? '.') ?? (MarkOf(cell) is null
            ? cell
            : throw sheet.BadValue(role, $"does not fit this column, whose decimal mark is '{_mark ?? '.'}'"));
    }
}
