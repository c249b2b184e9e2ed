using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SkiaSharp;
using static System.FormattableString;

namespace CascadeGraphDb.Reports;

/// <summary>Takes Skia's SVG of a figure's shapes, makes it small and scalable, and adds the text.</summary>
internal static partial class SvgWriter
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
            Shapes(figure),
            new XElement(
                Svg + "g",
                Attributes(
                    ("font-family", string.Join(',', Lettering.Fonts) + ",sans-serif"), ("fill", Ink.Text.ToHex())),
                figure.Text.Select(Text)));
        return root.ToString(SaveOptions.DisableFormatting);
    }

    private static IEnumerable<XElement> Shapes(Figure figure)
    {
        using var stream = new MemoryStream();
        using (SKCanvas canvas = SKSvgCanvas.Create(new SKRect(0, 0, figure.Width, figure.Height), stream))
        {
            figure.DrawShapes(canvas);
        }

        stream.Position = 0;
        XElement drawn = XElement.Load(stream);
        drawn.Descendants().Where(shape => (string?)shape.Attribute("fill-opacity") == "0").Remove();

        ShareClips(drawn, figure.Name);
        foreach (XElement parent in drawn.DescendantsAndSelf().Where(element => element.HasElements).ToList())
        {
            parent.ReplaceNodes(Joined(parent.Elements()));
        }

        foreach (XAttribute attribute in drawn.Descendants().Attributes())
        {
            attribute.Value = LongDecimal().Replace(
                attribute.Value, number => Short(double.Parse(number.Value, CultureInfo.InvariantCulture)));
        }

        return drawn.Elements();
    }

    /// <summary>
    /// Skia writes a clip and a group for every series, numbered across the whole process. This keeps one for each
    /// plot area, with an id that is the same on every run and that no other figure on the page has.
    /// </summary>
    private static void ShareClips(XElement drawn, string name)
    {
        var (lastArea, lastGroup, count) = ("", (XElement?)null, 0);
        foreach (XElement clip in drawn.Elements(Svg + "clipPath").ToList())
        {
            string area = string.Concat(clip.Elements());
            XElement group = clip.ElementsAfterSelf().First();
            if (area == lastArea && clip.PreviousNode == lastGroup)
            {
                lastGroup!.Add(group.Elements());
                new[] { clip, group }.Remove();
                continue;
            }

            string id = Invariant($"{name}-clip{count++}");
            clip.SetAttributeValue("id", id);
            group.SetAttributeValue("clip-path", $"url(#{id})");
            (lastArea, lastGroup) = (area, group);
        }
    }

    /// <summary>Runs of dots, or of lines, in one style become one path, which is far smaller.</summary>
    private static List<XElement> Joined(IEnumerable<XElement> shapes)
    {
        List<List<XElement>> runs = [];
        foreach (XElement shape in shapes.Select(shape => shape.Name.LocalName == "ellipse" ? Dot(shape) : shape))
        {
            if (runs is [.., [var first, ..] run]
                && first.Name == Svg + "path" && Style(first).SequenceEqual(Style(shape)))
            {
                run.Add(shape);
            }
            else
            {
                runs.Add([shape]);
            }
        }

        runs.ForEach(
            run => run[0].Attribute("d")?.SetValue(string.Concat(run.Select(shape => shape.Attribute("d")!.Value))));
        return runs.ConvertAll(run => run[0]);

        static IEnumerable<string> Style(XElement shape) =>
            shape.Attributes().Select(attribute => attribute.Name == "d" ? "d" : $"{attribute.Name}={attribute.Value}");
    }

    /// <summary>A filled circle, as a line of no length with round ends.</summary>
    private static XElement Dot(XElement circle) => circle.Attribute("stroke") is not null ? circle : new(
        Svg + "path",
        Attributes(
            ("stroke", (string?)circle.Attribute("fill") ?? "black"),
            ("stroke-width", Math.Round(2 * (double)circle.Attribute("rx")!, 2)),
            ("stroke-linecap", "round"),
            ("d", $"M{circle.Attribute("cx")!.Value} {circle.Attribute("cy")!.Value}h.01")));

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

    [GeneratedRegex(@"\d+\.\d{3,}(?![\de])")]
    private static partial Regex LongDecimal();
}
