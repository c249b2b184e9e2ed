using System.Globalization;

namespace CascadeGraphDb.Files;

/// <summary>What a sample's cells look like.</summary>
internal static class Cells
{
    public const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    public static bool IsDigits(string cell) => cell.Length > 0 && !cell.AsSpan().ContainsAnyExceptInRange('0', '9');

    public static bool IsNumber(string cell) => Number(cell) is not null;

    public static double? Number(string cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number)
            ? number
            : null;

    /// <summary>A number with all its digits, as a time needs them.</summary>
    public static decimal? Exact(string cell) =>
        decimal.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal exact)
            && Math.Abs(exact) < 1e24m
            ? exact
            : null;

    /// <summary>What stands between spaces and tabs.</summary>
    public static string[] Words(string line) => line.Split([' ', '\t'], Tidy);

    /// <summary>Nine rows in ten, so that a bad row is reported as one and does not hide the layout.</summary>
    public static bool Mostly<T>(this IReadOnlyCollection<T> rows, Func<T, bool> fits) =>
        rows.Count > 0 && 10 * rows.Count(fits) >= 9 * rows.Count;

    /// <summary>More than half, which is enough for a look that nothing else has.</summary>
    public static bool Majority<T>(this IReadOnlyCollection<T> rows, Func<T, bool> fits) =>
        2 * rows.Count(fits) > rows.Count;
}
