using System.Text.RegularExpressions;

namespace CascadeGraphDb.Files;

/// <summary>
/// Pajek's networks: numbered <c>*Vertices</c> with labels, and then directed <c>*Arcs</c> and undirected
/// <c>*Edges</c>, as pairs, lists or a <c>*Matrix</c>. Users go by their labels.
/// </summary>
internal sealed partial class PajekLayout : GraphLayout
{
    public override Layout Name => Layout.Pajek;

    protected override bool Fits(Probe probe) =>
        probe.Head.FirstOrDefault(line => line[0] != '%') is { } first && SectionOf(first) is "network" or "vertices";

    protected override IEnumerable<GraphEdge> Edges(Lines lines)
    {
        var nodes = new NodeNames(lines.Origin);
        var (section, matrixRow) = ("", 0);
        foreach (string line in lines.Filled().Where(line => line[0] != '%'))
        {
            string[] words = Cells.Words(line);
            IEnumerable<GraphEdge> edges = [];
            if (SectionOf(line) is { } next)
            {
                // In a project file, the vertices of a partition or a vector are its values.
                (section, matrixRow) = (next == "vertices" && section is not ("" or "network") ? "values" : next, 0);
            }
            else if (section == "vertices")
            {
                string label = Label().Match(line).Groups["label"].Value;
                nodes.Add(lines.Number, words[0], new() { ["label"] = label }, "label");
            }
            else if (section == "matrix")
            {
                string row = $"{++matrixRow}";
                edges = words.Index().Where(cell => Cells.Number(cell.Item) != 0)
                    .Select(cell => Edge(row, $"{cell.Index + 1}", cell.Item));
            }
            else if (section is "arcslist" or "edgeslist")
            {
                edges = words.Skip(1).Select(target => Edge(words[0], target));
            }
            else if (section is "arcs" or "edges")
            {
                edges = [Edge(words[0], words.ElementAtOrDefault(1) ?? "", words.ElementAtOrDefault(2))];
            }

            foreach (GraphEdge edge in edges)
            {
                yield return Cells.IsDigits(edge.Source) && Cells.IsDigits(edge.Target)
                    ? nodes.Rename(edge)
                    : GraphEdge.Faulty(lines.Number, line, "does not start with the numbers of two vertices");
            }
        }

        GraphEdge Edge(string source, string target, string? weight = null) =>
            new(lines.Number, source, target, IsDirected: section is not ("edges" or "edgeslist"))
            {
                Attributes = weight is null ? null : new() { ["weight"] = weight },
            };
    }

    private static string? SectionOf(string line) =>
        line[0] == '*' ? Cells.Words(line)[0][1..].ToLowerInvariant() : null;

    [GeneratedRegex(@"^\S+\s+(""(?<label>[^""]*)""|(?<label>\S+))")]
    private static partial Regex Label();
}
