using System.Globalization;
using System.Xml.Linq;
using static System.FormattableString;

namespace CascadeGraphDb.Reports;

/// <summary>Writes a figure's shapes and text as SVG.</summary>
internal static class SvgWriter
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Write(Figure figure)
    {
        var root = new XElement(
            Svg + "svg",
            Attributes(
                ("viewBox", Invariant($"0 0 {figure.Width} {figure.Height}")),
                ("width", figure.Width), ("height", figure.Height),
                ("role", "img"), ("aria-label", Words.Printable(figure.Caption))),
            new XElement(Svg + "rect", Attributes(("width", "100%"), ("height", "100%"), ("fill", "white"))),
            new XElement(
                Svg + "g",
                Attributes(("fill", "none"), ("stroke-linecap", "round"), ("stroke-linejoin", "round")),
                figure.Shapes.Select(Path)),
            new XElement(
                Svg + "g",
                Attributes(
                    ("font-family", string.Join(',', Lettering.Fonts) + ",sans-serif"), ("fill", Ink.Text)),
                figure.Text.Select(Text)));
        return root.ToString(SaveOptions.DisableFormatting);
    }

    private static XElement Path(Shape shape) => new(
        Svg + "path",
        Attributes(
            ("d", shape.Path),
            (shape.Width > 0 ? "stroke" : "fill", shape.Color),
            ("stroke-width", shape.Width > 0 ? (double)shape.Width : null),
            ("stroke-linecap", shape.Dashes is null ? null : "butt"),
            ("stroke-dasharray", shape.Dashes is null ? null : string.Join(' ', shape.Dashes))));

    private static XElement Text(Lettering text) => new(
        Svg + "text",
        Attributes(
            ("x", text.X), ("y", text.Y), ("font-size", (double)text.Size), ("font-weight", text.Bold ? "bold" : null),
            ("text-anchor", text.Anchor switch { Anchor.Middle => "middle", Anchor.End => "end", _ => null }),
            ("transform", text.Upright ? $"rotate(-90 {Short(text.X)} {Short(text.Y)})" : null)),
        text.Text,
        text.Power.Length == 0 ? null : new XElement(
            Svg + "tspan",
            Attributes(
                ("dy", (double)-text.Size * Lettering.PowerRise),
                ("font-size", (double)text.Size * Lettering.PowerSize)),
            text.Power));

    private static IEnumerable<XAttribute> Attributes(params (string Name, object? Value)[] pairs) => pairs
        .Where(pair => pair.Value is not null)
        .Select(pair => new XAttribute(pair.Name, pair.Value is double number ? Short(number) : pair.Value!));

    private static string Short(double number) => number.ToString("0.#", CultureInfo.InvariantCulture);
}
