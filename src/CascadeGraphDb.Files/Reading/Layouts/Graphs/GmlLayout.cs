using System.Net;
using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// GML: keys and values in nested brackets, with a <c>node</c> and an <c>edge</c> for each. Users go by their labels.
/// </summary>
internal sealed partial class GmlLayout : GraphLayout
{
    private const int InGraph = 1, InItem = 2;

    public override Layout Name => Layout.Gml;

    protected override bool Fits(Probe probe) => Start().IsMatch(string.Join('\n', probe.Head.Take(10)));

    protected override IEnumerable<GraphEdge> Edges(Lines lines)
    {
        var nodes = new NodeNames(lines.Origin);
        List<GraphEdge> edges = [];
        Dictionary<string, string> item = [];
        var (depth, isDirected, kind, line) = (0, false, "", 0L);
        string? key = null;
        foreach (string token in Tokens(lines))
        {
            if (token == "[")
            {
                (kind, item, line) = ++depth == InItem ? (key ?? "", [], lines.Number) : (kind, item, line);
            }
            else if (token == "]" && depth-- == InItem)
            {
                Add();
            }
            else if (key is not null && depth == InItem)
            {
                item[key] = WebUtility.HtmlDecode(token.Trim('"'));
            }
            else if (key == "directed" && depth == InGraph)
            {
                isDirected = token == "1";
            }

            key = key is null && token is not ("[" or "]") ? token : null;
        }

        // Nodes, and the word on direction, may come after the edges.
        return depth == 0
            ? edges.Select(edge => nodes.Rename(edge with { IsDirected = isDirected }))
            : throw new InputException($"{lines.Origin.Name} is cut short: its brackets do not match.");

        void Add()
        {
            if (kind == "node")
            {
                nodes.Add(line, item.GetValueOrDefault("id", ""), item, "label", "name");
            }
            else if (kind == "edge")
            {
                item.Remove("source", out string? source);
                item.Remove("target", out string? target);
                edges.Add(new(line, source ?? "", target ?? "", false) { Attributes = item.Count > 0 ? item : null });
            }
        }
    }

    private static IEnumerable<string> Tokens(Lines lines)
    {
        foreach (string line in lines.Filled())
        {
            // A quoted value may run on over several lines.
            string text = line;
            while (text.Count('"') % 2 == 1 && text.Length < 1 << 16 && lines.Next(out ReadOnlySpan<char> more))
            {
                text = $"{text} {more}";
            }

            foreach (Match token in Token().Matches(text).TakeWhile(token => token.Value[0] != '#'))
            {
                yield return token.Value;
            }
        }
    }

    [GeneratedRegex(@"^(\w+ +(""[^""]*""|[\d.]+)\s+)*graph\s*\[")]
    private static partial Regex Start();

    [GeneratedRegex(@"""[^""]*""|[\[\]]|[^\s\[\]""]+")]
    private static partial Regex Token();
}
