using System.Globalization;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Reports;

/// <summary>
/// What a table's cell shows, and the number that it sorts by where that cannot be read from the text.
/// </summary>
internal sealed record Value(Html Shown, double? Key = null, bool IsText = false)
{
    public static Value Missing => new($"–");

    public static Value Text(Html shown) => new(shown, IsText: true);

    /// <summary>Users' text, which may run in either direction.</summary>
    public static Value Id(string text) => Text($"<bdi>{text}</bdi>");

    public static Value Number(double? value, int digits = 3) =>
        value is { } known ? new($"{Words.Number(known, digits)}") : Missing;

    /// <summary>With a fixed number of decimals, so that a column lines up.</summary>
    public static Value Fixed(double? value, int decimals) => value is { } known
        ? new($"{known.ToString($"N{decimals}", CultureInfo.InvariantCulture).Replace('-', '−')}")
        : Missing;

    public static Value WholePercent(double? share) => share is { } known ? new($"{100 * known:0}%") : Missing;

    public static Value Percent(double? share) => share is { } known ? new($"{Words.Percent(known)}") : Missing;

    public static Value Duration(double seconds) => new($"{Words.Duration(seconds)}", seconds);

    /// <summary>A number that may be beyond a double. It sorts by its logarithm.</summary>
    public static Value Wide(WideDouble value)
    {
        if (value.Log10 is not { } log)
        {
            return new($"0", -1e9);
        }

        // The shift keeps 9.96 from being shown as 10.0.
        double power = Math.Floor(log - Math.Log10(0.995));
        return log is > -3 and < 6
            ? new(Number(value.Value).Shown, log)
            : new($"{Math.Pow(10, log - power):0.0}×10<sup>{power:0;−0}</sup>", log);
    }
}
