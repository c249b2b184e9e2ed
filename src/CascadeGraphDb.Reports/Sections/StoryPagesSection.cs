using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Reports;

/// <summary>A page for each chosen story, with its plots and cascades.</summary>
internal static class StoryPagesSection
{
    private const int CascadesListed = 8, SimilarStories = 3;

    private static readonly Measure<Cascade>[] Columns =
    [
        new("Rank", cascade => Value.Number(cascade.Rank)),
        new("Seed", cascade => Value.Id(cascade.SeedId)),
        new(
            "Peak φ",
            cascade => Value.Wide(cascade.MaxPhi),
            "The largest φ of a member other than the seed. It ranks the cascades."),
        new("Size", cascade => Value.Number(cascade.Size)),
        new("Spread", cascade => Value.Number(cascade.Spread)),
        new("Widest tier", cascade => Value.Number(cascade.WidestTier), "The most members who share one φ."),
        new("Diameter", cascade => Value.Number(cascade.Diameter)),
        new("Paths", cascade => Value.Wide(cascade.Paths.Count)),
        new("Avg path", cascade => Value.Fixed(cascade.Paths.AverageLength, 1)),
        new("Lifetime", cascade => Value.Duration(cascade.Lifetime)),
        new(
            "Virality",
            cascade => Value.Fixed(cascade.Tree.StructuralVirality, 1),
            "Of the members whose main parents lead back to this seed."),
        new(
            "Early growth",
            cascade => Shares(cascade.EarlyGrowth),
            "The same as growth, within the story's first votes."),
        new("Growth", cascade => Shares(cascade.Growth), "The percentages of branching, chaining and community."),
    ];

    public static Section? Write(Study study, Gallery gallery) => study.Pages.Count == 0 ? null : new(
        "pages",
        study.Options.Stories.Count > 0 ? "Chosen stories" : "Top stories",
        $"""
        {study.AnalyzePages().Select(story => Page(story, study, gallery))}
        <h3>Reading these pages</h3>
        <p>In a cascade plot, level runs of φ show branching, falling ones chaining, and rising ones a community.
        Cascades that collide share members, and so come to look alike.</p>
        {Columns.Glossary()}
        """);

    private static Value Shares(GrowthSignature growth) => growth.Steps == 0
        ? Value.Missing
        : new(Html.Join(" / ", new[] { growth.Branching, growth.Chaining, growth.Community }
            .Select(share => Html.Of($"{100 * share!.Value:0}"))));

    private static Html Page(StoryResult result, Study study, Gallery gallery)
    {
        StorySummary story = result.Story;
        Html body = story switch
        {
            { Cascades: 0 } => $"<p>This story has no cascade: no vote followed another's.</p>",
            { VectorsOmitted: true } => $"<p>This story passed the limit on φ components, so it has totals only.</p>",
            _ => Cascades(result, study, gallery),
        };
        return $"""
            <article class="story" id="{study.AnchorOf(story.StoryId)}">
            <h3><small>Story</small> {study.NameOf(story.StoryId, linked: false)}</h3>
            {StoriesSection.Columns(study).Facts(story)}
            {body}
            </article>

            """;
    }

    private static Html Cascades(StoryResult result, Study study, Gallery gallery)
    {
        string id = result.Story.StoryId;
        string plainId = string.Concat(id.Take(40).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'));
        string name = $"{study.AnchorOf(id)}-{plainId}";

        // The file has both spans side by side. On the page each stands alone, so that a phone can stack them.
        gallery.Keep(Figures.CascadePlot(result), $"{name}-cascade-plot");
        IEnumerable<Html> plots = PhiPlot.SpansOf(result).Select(votes =>
        {
            Figure plot = PhiPlot.Draw(result, votes);
            plot.Name = FormattableString.Invariant($"{name}-{votes}");
            return gallery.Captioned(plot);
        });
        Html graph = gallery.Show(GraphPlot.Draw(result, result.Cascades[0]), $"{name}-graph");
        Signature own = study.Signatures[study.Network.FindStory(id)];
        Html[] similar = [.. Similarity.Nearest(study.Signatures, own, SimilarStories)
            .Select(other => study.NameOf(other.Signature.StoryId))];
        int count = result.Cascades.Count;
        return $"""
            <div class="figures">{plots}{graph}</div>
            {Columns.Table([.. result.Cascades.Take(CascadesListed)], $"Cascades of {id}")}
            <p><small>{Html.If(count > CascadesListed, $"The top {CascadesListed} of {count:N0} cascades.")}
            {Html.If(similar.Length > 0, $"The most similar stories: {Html.Join("; ", similar)}.")}</small></p>
            """;
    }
}
