using CascadeGraphDb.Statistics;
using ScottPlot;

namespace CascadeGraphDb.Reports;

/// <summary>
/// A complementary CDF with its fitted curves. Unlike a histogram it needs no bins, and shows the tail.
/// </summary>
internal static class DistributionPlot
{
    private const int CurvePoints = 80;

    private static readonly (Color Color, LinePattern Pattern)[] Styles =
    [
        (Ink.Blue, LinePattern.Solid),
        (Ink.Orange, new([8, 4], 0, "long dashes")),
        (Ink.Sky, new([2, 3], 0, "dots")),
        (Ink.Green, new([14, 3], 0, "very long dashes")),
        (Ink.Purple, new([8, 3, 2, 3], 0, "dashes and dots")),
    ];

    public static Figure Draw(FitSet fits, string label)
    {
        Observations data = fits.Data;
        int first = data.Values is [0, ..] ? 1 : 0;
        Coordinates[] points = [.. Enumerable.Range(first, data.Values.Length - first).Select(index =>
            new Coordinates(Math.Log10(data.Values[index]), Math.Log10((double)data.CountFrom(index) / data.Count)))];
        Fit[] fitted = [.. fits.Fits.Where(fit => fit.Status == FitStatus.Fitted)];
        string caption = $"{label}: the share of {Words.Counted(data.Count, "value")} that are at least x.";
        var figure = new Figure("distribution", caption, 440, 360);
        var area = new PixelRect(66, 422, 262, 10);
        var (low, high) = points is [] ? default : (points[0], points[^1]);
        Scale y = Scale.Log(high.Y - 0.1, 0, 7);
        Panel panel = figure.AddPanel(area, Scale.Log(low.X, high.X, 6), y);
        figure.NameAxes(area, $"{label}, x", "Share with at least x");
        panel.Dots(points, Ink.Text, points.Length <= 30 ? 6.5f : 4.5f);
        figure.Overlay.Dots([Key(figure, 0, "data")], Ink.Text, 5.5f);
        foreach (var (index, fit) in fitted.Index())
        {
            var (color, pattern) = Styles[(int)fit.Family];
            float width = fit == fits.Best ? 2.4f : 1.6f;
            double from = fit.Family == Family.PowerLaw ? Math.Log10(fit["xmin"]) : low.X;
            panel.Line(Curve(fit, data, from, high.X, y.Low), color, width, pattern);
            Coordinates key = Key(figure, index + 1, fit.Family.Label() + (fit == fits.Best ? " (best)" : ""));
            figure.Overlay.Line([new(key.X - 15, key.Y), new(key.X + 15, key.Y)], color, width, pattern);
        }

        return figure;
    }

    /// <summary>
    /// Writes a legend's entry below the plot, where it hides nothing, and gives the place for its symbol.
    /// </summary>
    private static Coordinates Key(Figure figure, int place, string text)
    {
        var at = new Coordinates(81 + (place / 3 * 150), 317 + (place % 3 * 16));
        figure.Text.Add(new Lettering(text, at.X + 21, at.Y + 4, Anchor.Start));
        return at;
    }

    /// <summary>Rounded values are read off at whole numbers, where the data's points are.</summary>
    private static IEnumerable<Coordinates> Curve(Fit fit, Observations data, double from, double to, double floor) =>
        Enumerable.Range(0, CurvePoints + 1)
            .Select(step => Math.Pow(10, double.Lerp(from, to, (double)step / CurvePoints)))
            .Select(x => data.IsDiscrete ? Math.Round(x) : x)
            .Where(double.IsFinite)
            .Distinct()
            .Select(x => (X: x, Share: fit.Share * fit.Distribution!.Survival(data.IsDiscrete ? x - 0.5 : x)))
            .Select(point => new Coordinates(Math.Log10(point.X), Math.Max(floor - 3, Math.Log10(point.Share))));
}
