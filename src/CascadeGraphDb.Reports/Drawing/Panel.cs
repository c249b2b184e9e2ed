using System.Globalization;
using System.Text;

namespace CascadeGraphDb.Reports;

/// <summary>One plot area of a figure. It turns values on its two scales into shapes.</summary>
internal sealed class Panel(Area area, Scale x, Scale y)
{
    public List<Shape> Shapes { get; } = [];

    /// <summary>Draws the grid, and each axis that has ticks.</summary>
    public void Rule()
    {
        double across = (x.High - x.Low) / area.Width, up = (y.High - y.Low) / area.Height;
        Lines(x.Labelled.Select(mark => Between(mark.At, y.Low, mark.At, y.High)), Ink.Grid, 1);
        Lines(y.Labelled.Select(mark => Between(x.Low, mark.At, x.High, mark.At)), Ink.Grid, 1);
        Lines(
            [
                x.Marks is [] ? [] : Between(x.Low, y.Low, x.High, y.Low),
                y.Marks is [] ? [] : Between(x.Low, y.Low, x.Low, y.High),
                .. x.Marks.Select(mark => Between(mark.At, y.Low, mark.At, y.Low - (Length(mark) * up))),
                .. y.Marks.Select(mark => Between(x.Low, mark.At, x.Low - (Length(mark) * across), mark.At)),
            ],
            Ink.Text,
            1);

        static Point[] Between(double x1, double y1, double x2, double y2) => [new(x1, y1), new(x2, y2)];

        static int Length(Mark mark) => mark.Text.Length > 0 ? 4 : 2;
    }

    /// <summary>Of points that would hide each other only one is kept, so a file's size has a bound.</summary>
    public void Dots(IEnumerable<Point> points, string color, float size, Marker marker = Marker.Circle)
    {
        float half = size / 2;
        string outline = marker switch
        {
            // A line of no length with round ends is the shortest way to write a circle.
            Marker.Circle => "h.01",
            Marker.Square => FormattableString.Invariant($"m{-half} {-half}h{size}v{size}h{-size}z"),
            _ => FormattableString.Invariant($"m0 {-half}l{half} {half} {-half} {half} {-half} {-half}z"),
        };
        var path = new StringBuilder();
        foreach (Point pixel in points.Select(PixelOf).DistinctBy(at => ((int)(at.X / half), (int)(at.Y / half))))
        {
            Append(path, 'M', pixel).Append(outline);
        }

        Add(path, color, marker == Marker.Circle ? size : 0);
    }

    public void Line(IEnumerable<Point> points, string color, float width, float[]? dashes = null) =>
        Lines([points], color, width, dashes);

    public void Lines(IEnumerable<IEnumerable<Point>> lines, string color, float width, float[]? dashes = null)
    {
        var path = new StringBuilder();
        foreach (var (index, point) in lines.SelectMany(line => line.Index()))
        {
            Append(path, index == 0 ? 'M' : 'L', PixelOf(point));
        }

        Add(path, color, width, dashes);
    }

    public Point PixelOf(Point point) =>
        new(area.Left + (x.Share(point.X) * area.Width), area.Bottom - (y.Share(point.Y) * area.Height));

    private static StringBuilder Append(StringBuilder path, char command, Point pixel) =>
        path.Append(CultureInfo.InvariantCulture, $"{command}{pixel.X:0.#} {pixel.Y:0.#}");

    private void Add(StringBuilder path, string color, float width, float[]? dashes = null)
    {
        if (path.Length > 0)
        {
            Shapes.Add(new(path.ToString(), color, width, dashes));
        }
    }
}
