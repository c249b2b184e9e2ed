using CascadeGraphDb.Statistics;

namespace CascadeGraphDb.Reports;

/// <summary>
/// A complementary CDF with its fitted curves. Unlike a histogram it needs no bins, and shows the tail.
/// </summary>
internal static class DistributionPlot
{
    private const int CurvePoints = 80;

    private static readonly (string Color, float[]? Dashes)[] Styles =
        [(Ink.Blue, null), (Ink.Orange, [8, 4]), (Ink.Sky, [2, 3]), (Ink.Green, [14, 3]), (Ink.Purple, [8, 3, 2, 3])];

    public static Figure Draw(FitSet fits, string label)
    {
        Observations data = fits.Data;
        int first = data.Values is [0, ..] ? 1 : 0;
        Point[] points = [.. Enumerable.Range(first, data.Values.Length - first).Select(index =>
            new Point(Math.Log10(data.Values[index]), Math.Log10((double)data.CountFrom(index) / data.Count)))];
        Fit[] fitted = [.. fits.Fits.Where(fit => fit.Status == FitStatus.Fitted)];
        string caption = $"{label}: the share of {Words.Counted(data.Count, "value")} that are at least x.";
        var figure = new Figure("distribution", caption, 440, 360);
        var area = new Area(66, 422, 262, 10);
        var (low, high) = points is [] ? default : (points[0], points[^1]);
        Scale y = Scale.Log(high.Y - 0.1, 0, 7);
        Panel panel = figure.AddPanel(area, Scale.Log(low.X, high.X, 6), y);
        figure.NameAxes(area, $"{label}, x", "Share with at least x");
        panel.Dots(points, Ink.Text, points.Length <= 30 ? 6.5f : 4.5f);
        figure.Overlay.Dots([Key(figure, 0, "data")], Ink.Text, 5.5f);
        foreach (var (index, fit) in fitted.Index())
        {
            var (color, dashes) = Styles[(int)fit.Family];
            float width = fit == fits.Best ? 2.4f : 1.6f;
            double from = fit.Family == Family.PowerLaw ? Math.Log10(fit["xmin"]) : low.X;
            panel.Line(Curve(fit, data, from, high.X, y.Low), color, width, dashes);
            Point key = Key(figure, index + 1, fit.Family.Label() + (fit == fits.Best ? " (best)" : ""));
            figure.Overlay.Line([new(key.X - 15, key.Y), new(key.X + 15, key.Y)], color, width, dashes);
        }

        return figure;
    }

    /// <summary>
    /// Writes a legend's entry below the plot, where it hides nothing, and gives the place for its symbol.
    /// </summary>
    private static Point Key(Figure figure, int place, string text) =>
        figure.Key(81 + (place / 3 * 150), 317 + (place % 3 * 16), text, symbol: 30);

    /// <summary>Rounded values are read off at whole numbers, where the data's points are.</summary>
    private static IEnumerable<Point> Curve(Fit fit, Observations data, double from, double to, double floor)
    {
        Point last = new(from, 0);
        foreach (double x in Enumerable.Range(0, CurvePoints + 1)
            .Select(step => Math.Pow(10, double.Lerp(from, to, (double)step / CurvePoints)))
            .Select(x => data.IsDiscrete ? Math.Round(x) : x)
            .Where(double.IsFinite)
            .Distinct())
        {
            double share = fit.Share * fit.Distribution!.Survival(data.IsDiscrete ? x - 0.5 : x);
            Point next = new(Math.Log10(x), Math.Max(floor - 3, Math.Log10(share)));
            if (next.Y < floor)
            {
                yield return new(double.Lerp(last.X, next.X, (last.Y - floor) / (last.Y - next.Y)), floor);
                yield break;
            }

            yield return last = next;
        }
    }
}
