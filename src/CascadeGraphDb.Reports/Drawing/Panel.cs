using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace CascadeGraphDb.Reports;

/// <summary>
/// One plot area of a figure. It notes what to draw, and has ScottPlot draw it when the figure is written.
/// </summary>
internal sealed class Panel(PixelRect area, Scale x, Scale y)
{
    private readonly List<Action<Plot>> _steps = [];

    /// <summary>Of points that would hide each other only one is kept, so a file's size has a bound.</summary>
    public void Dots(
        IEnumerable<Coordinates> points, Color color, float size, MarkerShape shape = MarkerShape.FilledCircle)
    {
        double across = area.Width / (size * 0.5), up = area.Height / (size * 0.5);
        Coordinates[] kept =
            [.. points.DistinctBy(point => ((int)(x.Share(point.X) * across), (int)(y.Share(point.Y) * up)))];
        _steps.Add(plot => plot.Add.Markers(kept, shape, size, color));
    }

    public void Line(IEnumerable<Coordinates> points, Color color, float width, LinePattern? pattern = null)
    {
        Coordinates[] all = [.. points];
        _steps.Add(plot =>
        {
            var line = plot.Add.ScatterLine(all, color);
            (line.LineWidth, line.LinePattern) = (width, pattern ?? LinePattern.Solid);
        });
    }

    public void Draw(SKCanvas canvas, int width, int height)
    {
        using var plot = new Plot();
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.FigureBackground.Color = Colors.Transparent;
        plot.Layout.Fixed(area);
        plot.Grid.MajorLineColor = Ink.Grid;
        plot.Axes.Top.FrameLineStyle.IsVisible = plot.Axes.Right.FrameLineStyle.IsVisible = false;
        Rule(plot.Axes.Bottom, x);
        Rule(plot.Axes.Left, y);
        _steps.ForEach(step => step(plot));
        plot.Axes.SetLimits(x.Low, x.High, y.Low, y.High);
        plot.Render(canvas, width, height);
    }

    private static void Rule(IAxis axis, Scale scale)
    {
        axis.TickGenerator =
            new NumericManual([.. scale.Marks.Select(mark => new Tick(mark.At, "", mark.Text.Length > 0))]);
        axis.FrameLineStyle.IsVisible = scale.Marks.Count > 0;
        axis.FrameLineStyle.Color = axis.MajorTickStyle.Color = axis.MinorTickStyle.Color = Ink.Text;
    }
}
