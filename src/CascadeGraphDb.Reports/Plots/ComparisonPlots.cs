using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Reports;

/// <summary>The plots of a comparison of groups.</summary>
internal static class ComparisonPlots
{
    private const int RowHeight = 22, KeysInRow = 4;

    /// <summary>Wider intervals than this many standard deviations are cut, so that the others can be read.</summary>
    private const double Widest = 4;

    private static readonly string[] Colors =
        [Ink.Blue, Ink.Orange, Ink.Green, Ink.Purple, Ink.Sky, Ink.Vermilion, Ink.Navy, Ink.Grey];

    /// <summary>Each measure's two intervals for one pair of groups, in standard deviations.</summary>
    public static Figure Differences(IReadOnlyList<GroupDifference> rows)
    {
        var (first, second) = (Words.Short(rows[0].First.Name, 16), Words.Short(rows[0].Second.Name, 16));
        var area = new Area(140, 422, 26 + (rows.Count * RowHeight), 26);
        var figure = new Figure(
            "differences",
            $"The mean of “{first}” less that of “{second}”. An interval that crosses 0 shows no difference.",
            440,
            (int)area.Bottom + 46);
        double reach = rows.Max(row => new[] { row.Raw, row.Matched ?? row.Raw }
            .Max(one => Math.Min(Widest, Math.Max(-one.Low, one.High) / row.Deviation)));
        Mark[] names = [.. rows.Select((row, index) => new Mark(-index, row.Measure.Name))];
        Panel panel = figure.AddPanel(area, Scale.Linear(-reach, reach, 6), new(0.4 - rows.Count, 0.6, names));
        figure.NameAxes(area, "Difference, in standard deviations", "");
        panel.Line([new(0, 0.4 - rows.Count), new(0, 0.6)], Ink.Grey, 1);
        Draw(row => row.Raw, "raw", 0.18, Ink.Grey, Marker.Square, area.Left + 6);
        Draw(row => row.Matched, "at matched sizes", -0.18, Ink.Blue, Marker.Circle, area.Left + 66);
        return figure;

        void Draw(Func<GroupDifference, Difference?> of, string name, double up, string color, Marker marker, float key)
        {
            Point[][] bars = [.. rows.Index().Where(row => of(row.Item) is not null).Select(row =>
                new[] { of(row.Item)!.Low, of(row.Item)!.Value, of(row.Item)!.High }
                    .Select(at => new Point(Math.Clamp(at / row.Item.Deviation, -reach, reach), up - row.Index))
                    .ToArray())];
            panel.Lines(bars, color, 1.5f);
            panel.Dots(bars.Select(bar => bar[1]), color, 6, marker);
            figure.Overlay.Dots([figure.Key(key, 10, name)], color, 7, marker);
        }
    }

    /// <summary>A measure against the size of each story, by group. It is null where nothing varies.</summary>
    public static Figure? BySize(IReadOnlyList<StoryGroup> groups, string name, Func<StorySummary, double?> measure)
    {
        Point[][] points = [.. groups.Select(group => group.Stories
            .Where(story => measure(story) > 0)
            .Select(story => new Point(Math.Log10(story.Votes), Math.Log10(measure(story)!.Value)))
            .ToArray())];
        Point[] all = [.. points.SelectMany(group => group)];
        if (all.All(point => point.Y == all[0].Y))
        {
            return null;
        }

        int keyRows = 1 + ((groups.Count - 1) / KeysInRow);
        var area = new Area(66, 422, 196 + (16 * keyRows), 8 + (16 * keyRows));
        var figure =
            new Figure("by-size", $"{name} against size, with a mark for each story.", 440, (int)area.Bottom + 46);
        Panel panel = figure.AddPanel(
            area,
            Scale.Log(all.Min(point => point.X), all.Max(point => point.X), 6),
            Scale.Log(all.Min(point => point.Y), all.Max(point => point.Y), 6));
        figure.NameAxes(area, "Votes", name);
        foreach (var (index, group) in groups.Index())
        {
            var marker = (Marker)(index % 3);
            panel.Dots(points[index], Colors[index], marker == Marker.Diamond ? 6 : 4.5f, marker);
            var (row, column) = Math.DivRem(index, KeysInRow);
            Point key = figure.Key(72 + (column * 90), 10 + (row * 16), Words.Short(group.Name, 11));
            figure.Overlay.Dots([key], Colors[index], 7, marker);
        }

        return figure;
    }
}
