using CascadeGraphDb.Engine;
using static System.FormattableString;

namespace CascadeGraphDb.Reports;

/// <summary>The paper's cascade plot: a row for each top cascade, and a column for each span of votes.</summary>
internal static class PhiPlot
{
    public const int TopCascades = 3;

    private const int ColumnWidth = 440, RowGap = 30, Top = 46, Bottom = 46;

    /// <summary>The first votes and all of them, or only all of them where that is the same.</summary>
    public static int[] SpansOf(StoryResult story) =>
        [.. new[] { Math.Min(story.Story.EarlyVotes, story.Story.Votes), story.Story.Votes }.Distinct()];

    public static Figure Draw(StoryResult story, params int[] spans)
    {
        Row[] rows = [.. story.Cascades.Take(TopCascades).Select(cascade => RowOf(story, cascade))];
        int rowHeight = rows.Length switch { 1 => 220, 2 => 140, _ => 110 };
        string top = rows.Length == 1 ? "cascade" : Words.Counted(rows.Length, "cascade");
        string over = string.Join(" and over ", spans.Select(votes => SpanName(story, votes)));
        var figure = new Figure(
            "cascade-plot",
            $"φ of each member of the top {top}, over {over}. Seeds are red.",
            ColumnWidth * spans.Length,
            Top + (rows.Length * (rowHeight + RowGap)) - RowGap + Bottom);
        foreach (var (column, votes) in spans.Index())
        {
            int left = column * ColumnWidth;
            var area = new Area(left + 66, left + ColumnWidth - 18, figure.Height - Bottom, Top);
            string heading = Words.Capital(SpanName(story, votes));
            figure.Text.Add(new Lettering(heading, area.Left, 16, Anchor.Start) { Size = 14, Bold = true });
            figure.NameAxes(area, "Activation order", "φ (log scale)");
            DrawColumn(figure, area, rowHeight, rows, votes);
        }

        return figure;
    }

    private static Row RowOf(StoryResult story, Cascade cascade) => new(
        Invariant($"{cascade.Rank}. Seed {Words.Short(cascade.SeedId, 24)}"),
        [.. story.MembersOf(cascade).Select(member =>
            new Point(story.Activations[member.Index].Order, member.Phi.Log10!.Value))]);

    /// <summary>The rows share their axes, so that the cascades can be compared.</summary>
    private static void DrawColumn(Figure figure, Area column, int rowHeight, Row[] rows, int votes)
    {
        double[] logs = [.. rows.SelectMany(row => row.Within(votes)).Select(point => point.Y).DefaultIfEmpty()];
        Scale x = Scale.Linear(1, votes, 6, whole: true), y = Scale.Log(logs.Min(), logs.Max(), rowHeight / 24);
        int most = rows.Max(row => row.Within(votes).Length);
        foreach (var (index, row) in rows.Index())
        {
            float above = Top + (index * (rowHeight + RowGap));
            var area = new Area(column.Left, column.Right, above + rowHeight, above);
            Point[] members = row.Within(votes);
            Plot(figure.AddPanel(area, x, y, labelX: index == rows.Length - 1), members, most);
            string note = members is []
                ? Invariant($"starts at vote {row.Members[0].X:N0}")
                : Words.Counted(members.Length, "member");
            figure.Text.Add(new Lettering(row.Name, area.Left, above - 6, Anchor.Start));
            figure.Text.Add(new Lettering(note, area.Right, above - 6, Anchor.End));
        }
    }

    private static string SpanName(StoryResult story, int votes) =>
        Invariant($"{(votes < story.Story.Votes ? "the first" : "all")} {votes:N0} votes");

    /// <summary>The fullest row of a column sets the style of all its rows.</summary>
    private static void Plot(Panel panel, Point[] members, int most)
    {
        // A line helps the eye along a few points, and would only blot out many.
        if (members.Length > 1 && most <= 100)
        {
            panel.Line(members, Ink.Faint, 1);
        }

        panel.Dots(members.Skip(1), Ink.Blue, most switch { <= 40 => 5, <= 100 => 4, <= 500 => 3.2f, _ => 2.6f });
        panel.Dots(members.Take(1), Ink.Red, 9, Marker.Diamond);
    }

    /// <summary>A cascade's members, each at its activation order and the logarithm of its phi.</summary>
    private sealed record Row(string Name, Point[] Members)
    {
        public Point[] Within(int votes) => [.. Members.TakeWhile(point => point.X <= votes)];
    }
}
