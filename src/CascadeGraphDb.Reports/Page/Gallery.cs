namespace CascadeGraphDb.Reports;

/// <summary>Puts figures on the page, and keeps them for those who want files.</summary>
internal sealed class Gallery(CancellationToken cancellation)
{
    /// <summary>A wider figure would be unreadable if shrunk to a phone, so it scrolls there.</summary>
    private const int Narrow = 440;

    public List<Figure> Kept { get; } = [];

    public Figure Keep(Figure figure, string name)
    {
        figure.Name = name;
        Kept.Add(figure);
        return figure;
    }

    public Html Show(Figure figure, string? name = null) => Captioned(Keep(figure, name ?? figure.Name));

    public Html Captioned(Figure figure) => $"""
        <figure{Html.If(figure.Width > Narrow, $" class=\"wide\"")}><div>{Picture(figure)}</div>
        <figcaption>{figure.Caption}</figcaption></figure>
        """;

    public Html Picture(Figure figure)
    {
        cancellation.ThrowIfCancellationRequested();
        return Html.Trusted(figure.ToSvg());
    }
}
