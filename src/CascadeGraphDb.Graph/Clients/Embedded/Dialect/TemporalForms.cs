using System.Text;
using System.Text.RegularExpressions;

namespace CascadeGraphDb.Graph;

/// <summary>The texts and maps that the engine reads as Neo4j does.</summary>
internal static partial class TemporalForms
{
    private const string DateKeys = "year month day";
    private const string TimeKeys = "hour minute second nanosecond";

    private static readonly Dictionary<string, (string Example, string Keys)> Functions =
        new(StringComparer.OrdinalIgnoreCase)
        {
            ["date"] = ("2024-03-01", DateKeys),
            ["datetime"] = ("2024-03-01T18:30:00Z", $"{DateKeys} {TimeKeys} timezone epochSeconds epochMillis"),
            ["localdatetime"] = ("2024-03-01T18:30:00", $"{DateKeys} {TimeKeys}"),
            ["time"] = ("18:30:00Z", $"{TimeKeys} timezone"),
            ["localtime"] = ("18:30:00", TimeKeys),
            ["duration"] = ("P30DT12H", "years months weeks days hours minutes seconds nanoseconds"),
        };

    public static bool IsFunction(string name) => Functions.ContainsKey(name);

    /// <summary>Refuses an argument that the engine made null of, or that it is known to misread.</summary>
    public static void Check(string function, object? given, object? made)
    {
        var map = given as IReadOnlyDictionary<string, object?>;
        CheckKeys(function, map?.Keys ?? []);
        if (map?.FirstOrDefault(entry => entry.Value is double).Key is { } key)
        {
            throw Refusal($"would drop the fraction of {key} in {function}(). Give whole numbers, of a smaller unit.");
        }

        bool isMisread = given is string text
            && (function is "duration" ? !WholeDuration().IsMatch(text) : OddYearOrOffset().IsMatch(text));
        if (isMisread || (given is not null && made is null))
        {
            string shown = given is string ? $"'{given}'" : Encoding.UTF8.GetString(CypherJson.Encode(given).Span);
            throw Unreadable(function, shown);
        }
    }

    public static void CheckKeys(string function, IEnumerable<string> keys)
    {
        string[] known = Functions[function].Keys.Split(' ');
        if (keys.Except(known).FirstOrDefault() is { } key)
        {
            throw Refusal($"cannot read the key {key} in {function}(). It knows {string.Join(", ", known)}.");
        }
    }

    public static GraphException Unreadable(string function, string what) => Refusal(
        $"cannot read {what} as a {function}. Write it in full, like '{Functions[function].Example}'. "
        + "Neo4j reads more of ISO 8601's forms, and names of time zones.");

    private static GraphException Refusal(string problem) =>
        new(GraphFault.Rejected, $"The embedded engine {problem} Nothing was changed.", "22007");

    /// <summary>The engine ignores what follows the last unit, and the sign of a fraction.</summary>
    [GeneratedRegex(@"^[-+]?P(-?\d+Y)?(-?\d+M)?(-?\d+W)?(-?\d+D)?(T(-?\d+H)?(-?\d+M)?(-?\d+S|\d+\.\d+S)?)?\z")]
    private static partial Regex WholeDuration();

    /// <summary>It takes 24-03-01 for the year 24.</summary>
    [GeneratedRegex(@"^(\d{1,3}|\d{5,})-|:.*[-+](19|[2-9]\d):\d\d\z")]
    private static partial Regex OddYearOrOffset();
}
