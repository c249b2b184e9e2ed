using System.Globalization;
using System.Text;
using static System.FormattableString;

namespace CascadeGraphDb.Reports;

/// <summary>Numbers and users' text, as people read them.</summary>
internal static class Words
{
    private static readonly (double Seconds, string Name)[] Units =
        [(365.25 * 86_400, "years"), (86_400, "days"), (3600, "hours"), (60, "minutes")];

    public static string Counted(long count, string noun, string? plural = null) =>
        Invariant($"{count:N0} {(count == 1 ? noun : plural ?? noun + "s")}");

    /// <summary>So many significant digits, but every whole digit of a number below a trillion.</summary>
    public static string Number(double value, int digits = 3)
    {
        double size = Math.Abs(value);
        string format = size is (> 0 and < 1e-4) or >= 1e12
            ? $"0.{new string('#', digits - 1)}e0"
            : $"#,0.{new string('#', size == 0 ? 0 : Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size))))}";
        return value.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');
    }

    public static string Percent(double share) =>
        (share is > 0.99 and < 1 ? Number(Math.Min(99.9, 100 * share)) : Number(100 * share, 2)) + "%";

    /// <summary>The largest unit of which this time holds at least two.</summary>
    public static (double Seconds, string Name) UnitFor(double seconds) =>
        Units.FirstOrDefault(unit => seconds >= 2 * unit.Seconds, (1, "seconds"));

    public static string Duration(double seconds) =>
        seconds == 1 ? "1 second" : $"{Number(seconds / UnitFor(seconds).Seconds, 2)} {UnitFor(seconds).Name}";

    public static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    public static string Short(string text, int length) =>
        text.EnumerateRunes().Skip(length).Any() ? string.Concat(text.EnumerateRunes().Take(length - 1)) + "…" : text;

    /// <summary>Replaces what XML forbids and what would reorder the text around it.</summary>
    public static string Printable(string text) => !text.AsSpan().ContainsAnyExceptInRange(' ', '~')
        ? text
        : string.Concat(text.EnumerateRunes().Select(rune => rune.Value switch
        {
            '\t' or '\n' or '\r' => new Rune(' '),
            < 0x20 or (>= 0x7F and <= 0x9F) or 0xFFFE or 0xFFFF => Rune.ReplacementChar,
            (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) => Rune.ReplacementChar,
            _ => rune,
        }));
}
