using System.Text.RegularExpressions;

namespace CascadeGraphDb.Files;

/// <summary>The labels that come with rumour trees: <c>label:story</c> on each line.</summary>
internal sealed partial class LabelsLayout : ILayout
{
    public Layout Name => Layout.Trees;

    public bool Holds(FileKind kind) => kind == FileKind.Stories;

    public Shape? Find(Probe probe)
    {
        if (!probe.Head.Majority(Label().IsMatch))
        {
            return null;
        }

        var columns = new ColumnMap(probe.Part.Name, new(), ["label", "story"]);
        return new Shape(Name, columns.With(probe.Kind, null, Role.Story), () => new Rows(Labels(probe.Text!)));
    }

    [GeneratedRegex(@"^[\w-]+ ?: ?[\w-]+$")]
    private static partial Regex Label();

    private static IEnumerable<Row> Labels(Lines lines) => lines.Filled().Select(line =>
        line.Split(':') is [_, _] cells
            ? new Row(lines.Number, cells) { Text = line }
            : Row.Bad(lines.Number, line, $"{Say.Quote(line)} is not label:story"));
}
