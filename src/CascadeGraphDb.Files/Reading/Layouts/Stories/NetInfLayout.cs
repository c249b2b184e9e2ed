using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// NetInf's layout: <c>id,name</c> for each node, a blank line, and then either a story on each line, as
/// <c>[story;]id,time,id,time</c>, or a link on each, as <c>source,target</c>, where the target is the fan.
/// </summary>
internal sealed class NetInfLayout : ILayout
{
    private const int LongestHead = 64 << 20;
    private const string Separators = ",;\t";

    public Layout Name => Layout.NetInf;

    public bool Holds(FileKind kind) => kind is FileKind.Votes or FileKind.Fans;

    public Shape? Find(Probe probe) => probe.Text is { } lines
        && (probe.Named == Name || (probe.Guesses && Fits(lines, probe.Kind)))
            ? ShapeOf(lines, probe.Kind, probe.Options)
            : null;

    public static AmbiguousFileException Doubt(string name) =>
        new($"{name} could be a list of links or NetInf's network. Give ReadOptions.FansLayout edges or netinf.");

    private static bool Fits(Lines lines, FileKind kind)
    {
        // The list of nodes may be long, and nothing before its end tells it from a list of links.
        for (int length = 16 << 10; length <= LongestHead; length *= 8)
        {
            string head = lines.Head(length);
            var sample = new Lines(head, lines.Origin);
            if (ReadNodes(sample, strict: false) is not { } nodes)
            {
                return false;
            }

            List<string[]> body = [];
            while (body.Count < Sample.MostRows && sample.Next(out ReadOnlySpan<char> line))
            {
                body.AddRange(IsBlank(line) ? [] : [Split(line).Cells]);
            }

            if (body.Count > 0 || head.Length <= length)
            {
                return body.Mostly(cells => kind == FileKind.Votes ? IsStory(cells, nodes) : IsLink(cells, nodes))
                    && (kind == FileKind.Votes ? !body.All(cells => IsLink(cells, nodes)) : IsCertain(nodes, lines));
            }
        }

        return false;
    }

    private static Shape ShapeOf(Lines lines, FileKind kind, ReadOptions options)
    {
        string[] names = kind == FileKind.Votes ? ["user", "story", "time"] : ["source", "target"];
        var columns = new ColumnMap(lines.Origin.Name, kind == FileKind.Votes ? new() : options, names);
        columns.With(kind, kind == FileKind.Votes ? [Role.User, Role.Story, Role.Time] : [Role.Friend, Role.Fan]);
        return new Shape(Layout.NetInf, columns, () => new Rows(Body(lines, kind)))
        {
            Note = "Users go by their ids, not their names."
                + (kind == FileKind.Votes ? " A story with no id was numbered in order." : ""),
        };
    }

    private static bool IsStory(string[] cells, Dictionary<string, string> nodes) => cells.Length % 2 == 0
        && cells.Index().All(
            cell => cell.Index % 2 == 0 ? nodes.ContainsKey(cell.Item) : Cells.IsNumber(cell.Item));

    private static bool IsLink(string[] cells, Dictionary<string, string> nodes) =>
        cells is [var source, var target, ..] && nodes.ContainsKey(source) && nodes.ContainsKey(target);

    /// <summary>Names that are other numbers look just like links with a blank line among them.</summary>
    private static bool IsCertain(Dictionary<string, string> nodes, Lines lines) =>
        nodes.All(node => node.Key == node.Value) || !nodes.Values.All(Cells.IsDigits)
            ? true
            : throw Doubt(lines.Origin.Name);

    private static Dictionary<string, string>? ReadNodes(Lines lines, bool strict)
    {
        Dictionary<string, string> nodes = [];
        while (lines.Next(out ReadOnlySpan<char> line) && !(IsBlank(line) && nodes.Count > 0))
        {
            bool isTaken = IsBlank(line) || line is ['#', ..] || (CellsOf(line, most: 2) is [var id, var name]
                && (strict || Cells.IsDigits(id))
                && nodes.TryAdd(id, name));
            if (!isTaken)
            {
                return !strict ? null : throw new InputException(
                    $"{lines.Origin.Name}, line {Say.Number(lines.Number)}: {Say.Quote(line)} is not a new node's "
                    + "id,name. NetInf's layout starts with those, and a blank line ends them.");
            }
        }

        return nodes;
    }

    private static (string? Story, string[] Cells) Split(ReadOnlySpan<char> line)
    {
        int semicolon = line.Contains(',') ? line.IndexOf(';') : -1;
        return (
            semicolon < 0 ? null : line[..semicolon].Trim(" \"").ToString(),
            CellsOf(line[(semicolon + 1)..].TrimEnd(Separators + " "), most: int.MaxValue));
    }

    /// <summary>A spreadsheet saves the file again with its own separator and quotes.</summary>
    private static string[] CellsOf(ReadOnlySpan<char> line, int most) =>
        line.ToString().Replace("\"", "").Split(Separators.ToCharArray(), most, StringSplitOptions.TrimEntries);

    private static bool IsBlank(ReadOnlySpan<char> line) => line.Trim(Separators + " \"").IsEmpty;

    private static IEnumerable<Row> Body(Lines lines, FileKind kind)
    {
        Dictionary<string, string> nodes = ReadNodes(lines, strict: true)!;
        while (lines.Next(out ReadOnlySpan<char> line))
        {
            if (IsBlank(line))
            {
                continue;
            }

            var (story, cells) = Split(line);
            IEnumerable<string> users = kind == FileKind.Votes
                ? cells.Where((_, index) => index % 2 == 0)
                : cells.Take(2);
            story ??= kind == FileKind.Votes ? lines.Origin.Numbering.Next() : "";
            string? fault = users.FirstOrDefault(user => !nodes.ContainsKey(user)) is { } unknown
                ? $"{Say.Quote(unknown)} is not among the nodes at the top of the file"
                : kind == FileKind.Votes && cells.Length % 2 == 1 ? $"user {Say.Quote(cells[^1])} has no time" : null;
            if (fault is not null || kind != FileKind.Votes)
            {
                yield return new Row(lines.Number, cells) { Text = line.ToString(), Fault = fault };
                continue;
            }

            for (int user = 0; user < cells.Length; user += 2)
            {
                yield return new Row(lines.Number, [cells[user], story, cells[user + 1]]);
            }
        }
    }
}
