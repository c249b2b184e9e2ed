namespace CascadeGraphDb.Reports;

internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>A line of text on a figure. Its place is that of its baseline, in pixels from the top left.</summary>
internal sealed record Lettering(string Text, double X, double Y, Anchor Anchor = Anchor.Middle)
{
    /// <summary>A superscript's size and rise, as shares of the text's size.</summary>
    public const float PowerSize = 0.75f, PowerRise = 0.42f;

    /// <summary>In order of preference. The first three have the same widths, which the layouts allow for.</summary>
    public static readonly string[] Fonts = ["Helvetica", "Arial", "Liberation Sans", "DejaVu Sans"];

    public string Text { get; } = Words.Printable(Text);

    public float Size { get; init; } = 12;

    /// <summary>A superscript that follows the text.</summary>
    public string Power { get; init; } = "";

    public bool Bold { get; init; }

    /// <summary>Whether it reads from bottom to top.</summary>
    public bool Upright { get; init; }
}
