using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics.Inference;
using static CascadeGraphDb.Reports.Words;

namespace CascadeGraphDb.Reports;

/// <summary>How cascades grow: their signatures, their commonest shapes, their virality and their speed.</summary>
internal static class GrowthSection
{
    private const int ShapesShown = 9, DepthsShown = 30;

    /// <summary>Quartiles of fewer cascades than this are mostly noise.</summary>
    private const int FewestForQuartiles = 5;

    private static readonly Measure<(string Span, GrowthSignature Growth)>[] Signatures =
    [
        new("Steps in", row => Value.Text($"<span>{row.Span}</span>")),
        new("Shares", row => Value.Text(Bar(row.Growth))),
        new("Branching", row => Keyed("branching", row.Growth.Branching)),
        new("Chaining", row => Keyed("chaining", row.Growth.Chaining)),
        new("Community", row => Keyed("community", row.Growth.Community)),
    ];

    public static GrowthSignature Total(IEnumerable<GrowthSignature> parts) => parts.Aggregate(
        default(GrowthSignature),
        (sum, part) => new(sum.Level + part.Level, sum.Falling + part.Falling, sum.Rising + part.Rising));

    public static Section Write(Study study, Gallery gallery)
    {
        var (stories, cascades) = (study.Census.Stories, study.Census.Cascades);
        (string, GrowthSignature)[] spans =
        [
            ($"First {study.Options.Cascades.EarlyVotes} votes", Total(stories.Select(story => story.EarlyGrowth))),
            ("Whole stories", Total(stories.Select(story => story.Growth))),
        ];
        var shapes = study.Shapes.Take(ShapesShown).Select((shape, index) => Shape(shape, index + 1, study, gallery));
        Figure?[] trends = [Virality(cascades), TimeToDepth(cascades)];
        return new("growth", "Growth", $"""
            <p>From each member of a cascade to the next, φ stays level where one voter's fans follow in turn
            (branching), falls where the story is handed on (chaining), and rises where a voter follows several who
            know each other (community). A rise at a voter with one parent is only a return to an earlier branch.</p>
            {Signatures.Table(spans, "Growth signatures")}
            <h3>Commonest shapes</h3>
            <p>The cascades have {Counted(study.Shapes.Count, "shape")}. The seed is the red diamond.</p>
            <div class="shapes">{shapes}</div>
            {Html.If(trends.Any(trend => trend is not null), $"""
                <h3>Virality and speed</h3>
                <p>Both are measured on the tree in which each member keeps only its main parent.</p>
                <div class="figures">{trends.OfType<Figure>().Select(trend => gallery.Show(trend))}</div>
                """)}
            """);
    }

    private static Value Keyed(string kind, double? share) =>
        new($"<i class=\"key {kind}\"></i>{Value.Percent(share).Shown}");

    private static Html Bar(GrowthSignature growth) => $"""
        <div class="bar"><i class="branching" style="flex:{growth.Level}"></i>
        <i class="chaining" style="flex:{growth.Falling}"></i>
        <i class="community" style="flex:{growth.Rising}"></i></div>
        """;

    private static Html Shape(ShapeCount shape, int place, Study study, Gallery gallery)
    {
        StoryResult story = study.Analyze(shape.Example.StoryId);
        Figure sketch =
            GraphPlot.Sketch(story, story.Cascades.First(cascade => cascade.SeedId == shape.Example.SeedId));
        return $"""
            <figure>{gallery.Picture(gallery.Keep(sketch, FormattableString.Invariant($"shape-{place}")))}
            <figcaption>{shape.Cascades:N0} ({Percent(shape.Share)})</figcaption></figure>
            """;
    }

    private static Figure? Virality(IReadOnlyList<Cascade> cascades)
    {
        Estimate[] trend = [.. cascades
            .Where(cascade => cascade.Tree.StructuralVirality is not null)
            .GroupBy(cascade => (int)(2 * Math.Log2(cascade.Tree.Size)))
            .Where(sizes => sizes.Count() >= FewestForQuartiles)
            .Select(sizes => Estimate.Middle(
                sizes.Average(cascade => Math.Log10(cascade.Tree.Size)),
                sizes.Select(cascade => cascade.Tree.StructuralVirality!.Value)))
            .OrderBy(point => point.X)];
        return trend.Length < 2 ? null : TrendPlot.Draw(
            "structural-virality",
            "Structural virality, the mean distance between two members, by size: medians and quartiles. "
            + "A broadcast stays below 2.",
            trend,
            ("Members of the tree", Scale.Log(trend[0].X, trend[^1].X, 6)),
            ("Structural virality", Scale.Linear(0, trend.Max(point => point.High), 6)));
    }

    private static Figure? TimeToDepth(IReadOnlyList<Cascade> cascades)
    {
        Estimate[] seconds = [.. cascades
            .SelectMany(cascade => cascade.Tree.TimeToDepth.Take(DepthsShown).Index())
            .GroupBy(reached => reached.Index + 1, reached => reached.Item)
            .Where(times => times.Count() >= FewestForQuartiles)
            .Select(times => Estimate.Middle(times.Key, times))];
        if (seconds.Length < 2)
        {
            return null;
        }

        var unit = UnitFor(seconds.Max(point => point.High));
        Estimate[] trend = [.. seconds.Select(point => point.Times(1 / unit.Seconds))];
        return TrendPlot.Draw(
            "time-to-depth",
            "The time from the seed's vote to the first member at each depth, in the cascades that get there: "
            + "medians and quartiles.",
            trend,
            ("Depth", Scale.Linear(1, trend[^1].X, 8, whole: true)),
            ($"Time to depth ({unit.Name})", Scale.Linear(0, trend.Max(point => point.High), 6)));
    }
}
