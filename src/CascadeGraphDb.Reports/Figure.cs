namespace CascadeGraphDb.Reports;

/// <summary>A picture, which can be written as SVG or PNG. <see cref="Figures"/> makes them.</summary>
public sealed class Figure
{
    private readonly List<Panel> _panels = [];

    internal Figure(string name, string caption, int width, int height)
    {
        (Name, Caption, Width, Height) = (name, caption, width, height);
        Overlay = new Panel(new Area(0, width, height, 0), new Scale(0, width, []), new Scale(height, 0, []));
    }

    /// <summary>Letters, digits and hyphens, fit for a file's name. No two figures of a report share one.</summary>
    public string Name { get; internal set; }

    /// <summary>What it shows, in a sentence or two.</summary>
    public string Caption { get; }

    /// <summary>Its width in CSS pixels.</summary>
    public int Width { get; }

    /// <summary>Its height in CSS pixels.</summary>
    public int Height { get; }

    /// <summary>Covers the whole figure, and takes its coordinates in pixels from the top left.</summary>
    internal Panel Overlay { get; }

    /// <summary>In SVG the viewer sets the text, so the file needs no font here and is the same everywhere.</summary>
    internal List<Lettering> Text { get; } = [];

    /// <summary>All but the text, from back to front.</summary>
    internal IEnumerable<Shape> Shapes => _panels.Append(Overlay).SelectMany(panel => panel.Shapes);

    /// <summary>The figure as an SVG document, which can also stand inside HTML. Its text is text.</summary>
    public string ToSvg() => SvgWriter.Write(this);

    /// <summary>The figure as a PNG file.</summary>
    /// <param name="scale">Image pixels for each CSS pixel, up to 16. The default gives about 300 dpi.</param>
    /// <exception cref="IOException">The machine has no font, or Skia does not run on it.</exception>
    public byte[] ToPng(float scale = 3) => scale is >= 0.1f and <= 16
        ? PngWriter.Write(this, scale)
        : throw new ArgumentOutOfRangeException(nameof(scale), scale, "The scale must be from 0.1 to 16.");

    /// <summary>Adds a plot area, with the labels of its ticks.</summary>
    internal Panel AddPanel(Area area, Scale x, Scale y, bool labelX = true)
    {
        var panel = new Panel(area, x, y);
        _panels.Add(panel);
        panel.Rule();
        Text.AddRange(x.Labelled.Where(_ => labelX).Select(mark =>
            Label(mark, area.Left + (x.Share(mark.At) * area.Width), area.Bottom + 18, Anchor.Middle)));
        Text.AddRange(y.Labelled.Select(mark =>
            Label(mark, area.Left - 7, area.Bottom - (y.Share(mark.At) * area.Height) + 4, Anchor.End)));
        return panel;

        static Lettering Label(Mark mark, double across, double down, Anchor anchor) =>
            new(mark.Text, across, down, anchor) { Power = mark.Power };
    }

    /// <summary>Names the axes of the plot areas that lie within this one.</summary>
    internal void NameAxes(Area area, string x, string y)
    {
        Text.Add(new Lettering(x, area.HorizontalCenter, area.Bottom + 37) { Size = 13 });
        Text.Add(new Lettering(y, area.Left - 50, area.VerticalCenter) { Size = 13, Upright = true });
    }

    /// <summary>Writes a legend's entry, and gives the place for a symbol so many pixels wide.</summary>
    internal Point Key(double x, double y, string text, int symbol = 8)
    {
        Text.Add(new Lettering(text, x + (symbol / 2.0) + 6, y + 4, Anchor.Start));
        return new(x, y);
    }
}
