using System.Globalization;

namespace CascadeGraphDb.Cli;

/// <summary>Counts as they stand in a sentence.</summary>
internal static class Words
{
    public static string Count(long count, string one, string? many = null) =>
        count.ToString("N0", CultureInfo.InvariantCulture) + " " + (count == 1 ? one : many ?? one + "s");

    public static string Share(long part, long whole) =>
        (100.0 * part / Math.Max(1, whole)).ToString("0.#", CultureInfo.InvariantCulture) + "%";
}
