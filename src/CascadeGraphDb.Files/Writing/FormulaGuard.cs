using System.Globalization;

namespace CascadeGraphDb.Files;

/// <summary>
/// Keeps a spreadsheet from running an id, by putting an apostrophe before it. An id that already looks escaped gets
/// one more, so that taking one away always gives the id back.
/// </summary>
internal static class FormulaGuard
{
    /// <summary>The ending of the note beside a raw table in which some id only looks escaped.</summary>
    public const string RawNoteEnding = ".raw-ids";

    public const string RawNote = "The ids in this table are raw: an apostrophe at the start of one is part of it.\n";

    public static bool MustEscape(ReadOnlySpan<char> id)
    {
        ReadOnlySpan<char> rest = id.TrimStart('\'');
        return rest is ['\t' or '\r', ..] || rest.TrimStart() switch
        {
            ['=' or '@', ..] => true,
            ['+' or '-', .., var last] number => !char.IsAsciiDigit(last)
                || !double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out _),
            _ => false,
        };
    }

    public static bool LooksEscaped(ReadOnlySpan<char> cell) => cell is ['\'', ..] && MustEscape(cell);

    public static ReadOnlySpan<char> Unescape(ReadOnlySpan<char> cell) => LooksEscaped(cell) ? cell[1..] : cell;
}
