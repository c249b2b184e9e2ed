using CascadeGraphDb.Engine;
using ScottPlot;
using static System.FormattableString;

namespace CascadeGraphDb.Reports;

/// <summary>The paper's cascade plot: a row for each top cascade, and a column for each span of votes.</summary>
internal static class PhiPlot
{
    public const int TopCascades = 3;

    private const int ColumnWidth = 440, RowGap = 26, Top = 46, Bottom = 46;

    /// <summary>The first votes and all of them, or only all of them where that is the same.</summary>
    public static int[] SpansOf(StoryResult story) =>
        [.. new[] { Math.Min(GrowthSignature.EarlyVotes, story.Story.Votes), story.Story.Votes }.Distinct()];

    public static Figure Draw(StoryResult story, params int[] spans)
    {
        Cascade[] top = [.. story.Cascades.Take(TopCascades)];
        Coordinates[][] rows = [.. top.Select(cascade => story.MembersOf(cascade)
            .Select(member => new Coordinates(story.Activations[member.Index].Order, member.Phi.Log10!.Value)).ToArray())];
        int rowHeight = top.Length switch { 1 => 220, 2 => 140, _ => 110 };
        string over = string.Join(" and over ", spans.Select(votes => SpanName(story, votes)));
        var figure = new Figure(
            "cascade-plot",
            $"φ of each member of the top {(top.Length == 1 ? "cascade" : Words.Counted(top.Length, "cascade"))}, over {over}. "
            + "Red diamonds are seeds.",
            ColumnWidth * spans.Length,
            Top + (rows.Length * (rowHeight + RowGap)) - RowGap + Bottom);
        foreach (var (column, votes) in spans.Index())
        {
            var whole = new PixelRect((column * ColumnWidth) + 66, ((column + 1) * ColumnWidth) - 18, figure.Height - Bottom, Top);
            double[] logs = [.. rows.SelectMany(row => row).Where(point => point.X <= votes).Select(point => point.Y).DefaultIfEmpty()];
            Scale x = Scale.Linear(1, votes, 6, whole: true), y = Scale.Log(logs.Min(), logs.Max(), rowHeight / 24);
            figure.Text.Add(new Lettering(Words.Capital(SpanName(story, votes)), whole.Left, 16, Anchor.Start) { Size = 14, Bold = true });
            figure.NameAxes(whole, "Activation order", "φ (log scale)");
            foreach (var (index, row) in rows.Index())
            {
                float above = Top + (index * (rowHeight + RowGap));
                var area = new PixelRect(whole.Left, whole.Right, above + rowHeight, above);
                Plot(figure.AddPanel(area, x, y, labelX: index == rows.Length - 1), [.. row.TakeWhile(point => point.X <= votes)]);
                string note = row[0].X > votes ? Invariant($"starts at vote {row[0].X:N0}") : Words.Counted(row.Count(point => point.X <= votes), "member");
                figure.Text.Add(new Lettering(Invariant($"{index + 1}. Seed {Words.Short(top[index].SeedId, 24)}"), area.Left, above - 6, Anchor.Start));
                figure.Text.Add(new Lettering(note, area.Right, above - 6, Anchor.End));
            }
        }

        return figure;
    }

    private static string SpanName(StoryResult story, int votes) =>
        Invariant($"{(votes < story.Story.Votes ? "the first" : "all")} {votes:N0} votes");

    private static void Plot(Panel panel, Coordinates[] members)
    {
        // A line helps the eye along a few points, and would only blot out many.
        if (members.Length is > 1 and <= 150)
        {
            panel.Line(members, Ink.Faint, 1);
        }

        panel.Dots(members.Skip(1), Ink.Blue, members.Length switch { <= 40 => 5, <= 150 => 4, _ => 2.6f });
        panel.Dots(members.Take(1), Ink.Red, 9, MarkerShape.FilledDiamond);
    }
}
