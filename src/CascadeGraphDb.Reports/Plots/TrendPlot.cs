using MathNet.Numerics.Statistics;

namespace CascadeGraphDb.Reports;

/// <summary>A value, and a range around it, at one place on the horizontal axis.</summary>
internal sealed record Estimate(double X, double Y, double Low, double High)
{
    /// <summary>The same in another unit.</summary>
    public Estimate Times(double factor) => new(X, Y * factor, Low * factor, High * factor);

    /// <summary>The median and the quartiles.</summary>
    public static Estimate Middle(double x, IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return new(x, Quantile(0.5), Quantile(0.25), Quantile(0.75));

        double Quantile(double share) => SortedArrayStatistics.Quantile(sorted, share);
    }
}

/// <summary>Estimates joined by a line, each with a bar for its range.</summary>
internal static class TrendPlot
{
    public static Figure Draw(
        string name, string caption, Estimate[] trend, (string Name, Scale Scale) x, (string Name, Scale Scale) y)
    {
        var figure = new Figure(name, caption, 440, 280);
        var area = new Area(66, 422, 234, 10);
        Panel panel = figure.AddPanel(area, x.Scale, y.Scale);
        figure.NameAxes(area, x.Name, y.Name);
        panel.Lines(trend.Select(one => new Point[] { new(one.X, one.Low), new(one.X, one.High) }), Ink.Sky, 2);
        Point[] middles = [.. trend.Select(point => new Point(point.X, point.Y))];
        panel.Line(middles, Ink.Blue, 1.2f);
        panel.Dots(middles, Ink.Blue, 6);
        return figure;
    }
}
