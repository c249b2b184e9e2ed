using System.Text.RegularExpressions;

namespace CascadeGraphDb.Files;

/// <summary>
/// The pattern of dates that are padded with zeros to one width. A date that stops within one of its numbers was cut
/// short, though 2024-03-1 and 15/03/20 would each pass for another.
/// </summary>
internal sealed partial class DateWidth(string pattern)
{
    /// <summary>Null unless half of the dates have the longest pattern, and a zero shows the padding.</summary>
    public static DateWidth? Of(List<string> cells)
    {
        string longest = cells.Select(PatternOf).MaxBy(each => each.Length)!;
        return 2 * cells.Count(cell => PatternOf(cell) == longest) >= cells.Count && cells.Exists(Padding().IsMatch)
            ? new(longest)
            : null;
    }

    /// <summary>A fraction of a second may have any number of digits.</summary>
    public bool IsCutShort(string date) => date.Length < pattern.Length && pattern[date.Length] == '9'
        && pattern.StartsWith(PatternOf(date), StringComparison.Ordinal) && !Fraction().IsMatch(date);

    private static string PatternOf(string date) =>
        string.Concat(date.Select(each => char.IsAsciiDigit(each) ? '9' : char.IsLetter(each) ? 'a' : each));

    [GeneratedRegex("(^|[-/. ])0[1-9]([^0-9]|$)")]
    private static partial Regex Padding();

    [GeneratedRegex(":[0-9]{2}[.,][0-9]+$")]
    private static partial Regex Fraction();
}
