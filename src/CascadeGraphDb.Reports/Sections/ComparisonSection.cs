using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics.Inference;
using static CascadeGraphDb.Reports.Words;

namespace CascadeGraphDb.Reports;

/// <summary>Whether groups of stories spread differently, as they are and at matched sizes.</summary>
internal static class ComparisonSection
{
    private static readonly (string File, string Name, Func<StorySummary, double?> Of)[] Plotted =
    [
        ("diameter", "Diameter", story => story.Diameter),
        ("virality", "Structural virality", story => story.Forest.StructuralVirality),
        ("breadth", "Breadth", story => story.Forest.MaxBreadth),
        ("lifetime", "Lifetime (hours)", story => story.Lifetime / 3600),
    ];

    public static Html Headline(GroupComparison? comparison) => comparison is null ? Html.Empty : Html.Of($"""
        <p><b>Stories by <bdi>{comparison.Property}</bdi>.</b> {string.Join(' ', comparison.Verdicts())}</p>
        """);

    public static Section? Write(Study study, Gallery gallery)
    {
        if (study.Comparison is not { } comparison)
        {
            return null;
        }

        IEnumerable<Html> groups = comparison.Groups.Select(
            group => Html.Of($"<bdi>{group.Name}</bdi> ({Counted(group.Stories.Count, "story", "stories")})"));
        IEnumerable<Html> pairs = comparison.Differences
            .GroupBy(row => (row.First.Name, row.Second.Name))
            .Select((rows, index) => Pair([.. rows], index + 1, gallery));
        IEnumerable<Html> plots = Plotted.Select(one => ComparisonPlots.BySize(comparison.Groups, one.Name, one.Of)
            is { } plot ? gallery.Show(plot, $"comparison-{one.File}") : Html.Empty);
        return new("comparison", "Comparison", $"""
            <p>The stories are grouped by <bdi>{comparison.Property}</bdi>: {Html.Join(", ", groups)}.
            {Html.If(comparison.LeftOut > 0, $"That leaves out {Counted(comparison.LeftOut, "story", "stories")}.")}
            Most measures grow with size, so each is also compared among stories with about as many votes. The
            intervals are widened for {Counted(comparison.Differences.Count, "test")}, so that all hold together 95%
            of the time. Those that leave out 0 are bold.</p>
            {pairs}
            <h3>Measures by size</h3>
            <p>Groups that differ only in size lie along one curve.</p>
            <div class="figures">{plots}</div>
            """);
    }

    private static Html Pair(GroupDifference[] rows, int number, Gallery gallery)
    {
        var (first, second) = (Short(rows[0].First.Name, 24), Short(rows[0].Second.Name, 24));
        Measure<GroupDifference>[] columns =
        [
            new("Measure", row => Value.Text($"<span title=\"{row.Measure.Meaning}\">{row.Measure.Name}</span>")),
            new(first, row => Value.Number(row.FirstMean)),
            new(second, row => Value.Number(row.SecondMean)),
            new("Raw difference", row => Show(row.Raw)),
            new("At matched sizes", row => row.Matched is { } matched ? Show(matched) : Value.Missing),
        ];
        string name = FormattableString.Invariant($"comparison-{number}-differences");
        return $"""
            <h3><bdi>{first}</bdi> against <bdi>{second}</bdi></h3>
            <div class="fit">{gallery.Show(ComparisonPlots.Differences(rows), name)}
            <div>{columns.Table(rows, $"{first} against {second}")}</div></div>
            """;
    }

    private static Value Show(Difference difference)
    {
        var (value, low, high) = (Number(difference.Value, 2), Number(difference.Low, 2), Number(difference.High, 2));
        Html text = $"{value} <small>[{low}, {high}]</small>";
        return new(difference.IsSignificant ? Html.Of($"<b>{text}</b>") : text);
    }
}
