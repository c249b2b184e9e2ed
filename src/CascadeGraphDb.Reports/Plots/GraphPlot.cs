using CascadeGraphDb.Engine;
using static System.FormattableString;
using Node = CascadeGraphDb.Reports.FoldedCascade.Node;

namespace CascadeGraphDb.Reports;

/// <summary>A cascade as a graph, from its seed on the left to its deepest members on the right.</summary>
internal static class GraphPlot
{
    /// <summary>More side edges than this are a grey wash that tells nothing.</summary>
    private const int MostSideEdges = 200;
    private const int RowHeight = 25;

    /// <summary>The size of a folded node that shows its count.</summary>
    private const float Badge = 21;

    public static Figure Draw(StoryResult story, Cascade cascade)
    {
        var graph = new FoldedCascade(story, cascade);
        int depth = graph.Columns.Count - 1, width = depth <= 10 ? 440 : 880;
        var area = new Area(8, width - 8, 30 + Math.Max(150, (graph.Rows + 1) * RowHeight), 30);
        float column = area.Width / (depth + 1.2f);
        var figure = new Figure("graph", Caption(graph, cascade, column), width, (int)area.Bottom + 46);
        string title = $"Seed {Words.Short(cascade.SeedId, 24)}: {Words.Counted(cascade.Size, "member")}";
        figure.Text.Add(new Lettering(title, area.Left + 8, 16, Anchor.Start) { Size = 14, Bold = true });
        figure.Text.Add(new Lettering("Depth", area.HorizontalCenter, area.Bottom + 37) { Size = 13 });
        Scale x = Scale.Linear(0, depth, 20, whole: true);
        x = new Scale(Math.Min(x.Low, -0.6), Math.Max(x.High, depth + 0.6), [.. x.Marks
            .Where(mark => mark.At <= depth)
            .Select(
                mark => mark.At == depth && cascade.Diameter > depth ? mark with { Text = mark.Text + "+" } : mark)]);
        figure.AddPanel(area, x, new Scale(0, 1, []));
        Paint(figure, graph, area, x, Math.Min(1.6 * RowHeight, area.Height / (graph.Rows + 1)), column);
        return figure;
    }

    /// <summary>The same drawing, small and without axes.</summary>
    public static Figure Sketch(StoryResult story, Cascade cascade)
    {
        var graph = new FoldedCascade(story, cascade);
        var figure =
            new Figure("shape", $"A cascade of {cascade.Size} members, with diameter {cascade.Diameter}.", 110, 80);
        double middle = (graph.Columns.Count - 1) / 2.0, half = Math.Max(1.7, middle + 0.6);
        var x = new Scale(middle - half, middle + half, []);
        Paint(figure, graph, new Area(0, 110, 80, 0), x, Math.Min(22, 70.0 / graph.Rows), column: 30);
        return figure;
    }

    private static (Node From, Node To)[] SideEdges(FoldedCascade graph) =>
        [.. graph.Nodes.SelectMany(node => node.Parents.Except([node.MainParent!]), (node, parent) => (parent, node))];

    private static string Caption(FoldedCascade graph, Cascade cascade, float column)
    {
        int sideEdges = SideEdges(graph).Length;
        (bool Applies, string Text)[] sentences =
        [
            (true, $"Cascade {cascade.Rank} by depth, the longest path from its seed."),
            (graph.Nodes.Any(node => node.Kind == NodeKind.Tier), "An orange circle is a tier: members with equal φ."),
            (graph.Nodes.Any(node => node.Kind == NodeKind.Rest), "A grey square holds members of several tiers."),
            (graph.Nodes.Any(node => node.Members > 1) && column >= Badge, "Numbers count those members."),
            (cascade.Diameter >= graph.Columns.Count, $"The last column runs on to depth {cascade.Diameter}."),
            (sideEdges is > 0 and <= MostSideEdges, "Dark edges trace a longest path to each node."),
            (sideEdges > MostSideEdges, "Of the edges, only a longest path to each node is drawn."),
        ];
        return string.Join(' ', sentences.Where(sentence => sentence.Applies).Select(sentence => sentence.Text));
    }

    private static void Paint(
        Figure figure, FoldedCascade graph, Area area, Scale x, double rowHeight, float column)
    {
        if (SideEdges(graph) is { Length: <= MostSideEdges } sideEdges)
        {
            string pale = sideEdges.Length > 20 ? Ink.Faint : Ink.Silver;
            figure.Overlay.Lines(sideEdges.Select(edge => Arc(edge.From, edge.To)), pale, 1);
        }

        figure.Overlay.Lines(
            graph.Nodes.Skip(1).Select(node => new[] { At(node.MainParent!), At(node) }),
            Ink.Grey,
            column < Badge ? 0.6f : 1);

        float dot = Math.Min(9, column * 0.55f), folded = Math.Min(Badge, column);
        figure.Overlay.Dots(Of(NodeKind.Member), Ink.Blue, dot);
        figure.Overlay.Dots(Of(NodeKind.Tier), Ink.Orange, folded);
        figure.Overlay.Dots(Of(NodeKind.Rest), Ink.Silver, folded - 1, Marker.Square);
        figure.Overlay.Dots(Of(NodeKind.Seed), Ink.Red, 14, Marker.Diamond);
        foreach (Node node in graph.Nodes.Where(node => node.Members > 1 && column >= Badge))
        {
            string count = node.Members < 10_000 ? Invariant($"{node.Members}") : Invariant($"{node.Members / 1000}k");
            figure.Text.Add(new Lettering(count, At(node).X, At(node).Y + 3.5) { Size = node.Members < 1000 ? 10 : 8 });
        }

        IEnumerable<Point> Of(NodeKind kind) => graph.Nodes.Where(node => node.Kind == kind).Select(At);

        Point At(Node node) => new(
            area.Left + (x.Share(node.Depth) * area.Width),
            area.VerticalCenter + ((node.Row - ((graph.Rows - 1) / 2.0)) * rowHeight));

        // An edge that skips columns bends, or it would hide behind the nodes between its ends.
        IEnumerable<Point> Arc(Node from, Node to)
        {
            Point start = At(from), end = At(to);
            double middle = (start.Y + end.Y) / 2, side = middle <= area.VerticalCenter ? -1 : 1;
            double room = (area.Height / 2) - Math.Abs(middle - area.VerticalCenter) - 8;
            double bend = side * room * Math.Tanh(0.22 * (end.X - start.X) / room);
            int steps = to.Depth - from.Depth == 1 ? 1 : 20;
            return Enumerable.Range(0, steps + 1).Select(step => (double)step / steps).Select(t => new Point(
                double.Lerp(start.X, end.X, t), double.Lerp(start.Y, end.Y, t) + (4 * bend * t * (1 - t))));
        }
    }
}
