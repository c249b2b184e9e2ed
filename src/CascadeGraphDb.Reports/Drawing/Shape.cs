namespace CascadeGraphDb.Reports;

internal readonly record struct Point(double X, double Y);

/// <summary>A rectangle, in pixels from a figure's top left.</summary>
internal readonly record struct Area(float Left, float Right, float Bottom, float Top)
{
    public float Width => Right - Left;

    public float Height => Bottom - Top;

    public float HorizontalCenter => (Left + Right) / 2;

    public float VerticalCenter => (Top + Bottom) / 2;
}

internal enum Marker
{
    Circle,
    Square,
    Diamond,
}

/// <summary>Lines or marks in one style, which SVG and Skia draw alike.</summary>
/// <param name="Path">SVG path data, in pixels.</param>
/// <param name="Color">One of the <see cref="Ink"/> colours.</param>
/// <param name="Width">The width of its strokes, or 0 to fill it.</param>
/// <param name="Dashes">The lengths of dashes and gaps in turn. A solid stroke has none, and round ends.</param>
internal sealed record Shape(string Path, string Color, float Width, float[]? Dashes = null);
