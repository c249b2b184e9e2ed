using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics;
using static CascadeGraphDb.Reports.Words;

namespace CascadeGraphDb.Reports;

/// <summary>The findings in plain words, or why there are none.</summary>
internal static class SummarySection
{
    private static readonly Measure<Study>[] Totals =
    [
        new("Stories", study => Value.Number(study.Network.Counts.Stories)),
        new("Votes", study => Value.Number(study.Network.Counts.Votes)),
        new("Voters", study => Value.Number(study.Network.Counts.Voters)),
        new("Fan links", study => Value.Number(study.Network.Counts.Links)),
        new("Cascades", study => Value.Number(study.Census.Stories.Sum(story => story.Cascades))),
        new("Largest cascade", study => Value.Number(study.Census.Stories.Max(story => story.LargestCascade))),
        new("Longest path", study => Value.Number(study.Census.Stories.Max(story => story.Diameter))),
    ];

    public static Section Write(Study study, Gallery gallery)
    {
        if (study.Network.Counts.Votes == 0)
        {
            return new(
                "summary", "Summary", $"<p class=\"warning\">There are no votes, so there is nothing to report.</p>");
        }

        int omitted = study.Census.Stories.Count(story => story.VectorsOmitted);
        Html findings = study.Census.Cascades.Count > 0
            ? Findings(study)
            : Html.If(omitted == 0, NoCascade(study));
        Html limit = Html.If(omitted > 0, $"""
            <p class="warning">The limit on φ components was passed by {Counted(omitted, "story", "stories")}.
            Their totals are counted, but their cascades are not in the distributions or the plots.</p>
            """);
        return new("summary", "Summary", $"{Picture(study, gallery)}{Totals.Facts(study)}{limit}{findings}");
    }

    private static Html Picture(Study study, Gallery gallery)
    {
        if (study.TopCascade is not { } top)
        {
            return Html.Empty;
        }

        StoryResult story = study.Analyze(top.StoryId);
        Figure tree = TreePlot.Draw(story, story.Cascades[0]);
        return $"""
            <figure class="opening">{gallery.Picture(gallery.Keep(tree, tree.Name))}
            <figcaption>The top cascade of story {study.NameOf(top.StoryId)}: from user <bdi>{top.SeedId}</bdi> it
            reached {Counted(top.Size - 1, "voter")} in {Duration(top.Lifetime)}. {tree.Caption}</figcaption></figure>
            """;
    }

    private static Html NoCascade(Study study)
    {
        NetworkCounts counts = study.Network.Counts;
        string hint = study.UsesStatedParents ? "No vote names a parent who voted on the story by then."
            : counts.Links == 0 ? "There are no fan links, and no stated parent is used."
            : counts.VotersInFanGraph == 0 ? "No voter is named in the fan links: check that both use the same ids."
            : study.Options.Cascades.MaxDelay is not null ? "The longest delay may be too short."
            : "Check that the links run from fan to friend, and that the votes' times are not all equal.";
        return $"<p class=\"warning\">There is no cascade: nobody voted on a story later than a friend did. {hint}</p>";
    }

    private static Html Findings(Study study)
    {
        var (stories, cascades) = (study.Census.Stories, study.Census.Cascades);
        double fanVotes = stories.Sum(story => story.FanVotes);
        Cascade largest = cascades.MaxBy(cascade => cascade.Size)!;
        double collided = stories.Sum(story => story.Collisions) / fanVotes;
        Html shared = Html.If(collided > 0, $", and {Percent(collided)} of those votes belong to more than one");
        double median = Estimate.Middle(0, cascades.Select(cascade => (double)cascade.Size)).Y;
        return $"""
            <p>{Percent(fanVotes / study.Network.Counts.Votes)} of the votes {Source(study)}.
            They form {Counted(stories.Sum(story => story.Cascades), "cascade")} in
            {Counted(stories.Count(story => story.Cascades > 0), "story", "stories")}{shared}.
            The median cascade has {Number(median)} members. The largest has {largest.Size:N0}: its seed is
            <bdi>{largest.SeedId}</bdi>, in story {study.NameOf(largest.StoryId)}.</p>
            <p>{TransmissionSection.Headline(study)}</p>
            {ComparisonSection.Headline(study.Comparison)}
            <p>{Sizes(study.Fits[(int)CascadeProperty.Size])}
            {Growth(GrowthSection.Total(stories.Select(story => story.Growth)))}
            {SensitivitySection.Headline(study.Sensitivity!)}</p>
            {Terms(study)}
            """;
    }

    private static string Source(Study study)
    {
        string within = study.Options.Cascades.MaxDelay is { } delay ? $"within {Duration(delay.TotalSeconds)} " : "";
        string friend = $"came {within}after a friend's vote on the same story";
        return !study.UsesStatedParents ? friend
            : study.Network.Counts.Links == 0 ? "name another voter on the story as their parent"
            : $"name another voter as their parent, or {friend}";
    }

    private static Html Sizes(FitSet sizes)
    {
        if (sizes.Best is not { } best)
        {
            return $"There are too few different sizes to fit a distribution.";
        }

        Html tail = sizes[Family.PowerLaw] is { Status: FitStatus.Fitted } law
            ? Html.Of($"""
                A power law fitted from size {Number(law["xmin"])} on, to {Percent(law.Share)} of the cascades, has the
                exponent {Number(law["alpha"])}.
                """)
            : Html.Empty;
        return $"The {best.Family.Label()} family fits the sizes best (KS {best.Ks!.Value:0.000}). {tail}";
    }

    private static Html Growth(GrowthSignature growth) => Html.If(growth.Steps > 0, $"""
        Cascades grew by branching in {Percent(growth.Branching ?? 0)} of their steps, by chaining in
        {Percent(growth.Chaining ?? 0)} and as a community in {Percent(growth.Community ?? 0)}.
        """);

    private static Html Terms(Study study)
    {
        (string, string)[] edges = study.Network.Counts.Links == 0
            ?
            [
                ("Fan vote", "A vote that names its parent: the voter whom it retweets or answers."),
                ("Active edge", "The step from that parent to that voter."),
            ]
            :
            [
                ("Fan and friend", "A fan watches a friend, and so can see the friend's votes."),
                ("Active edge", "A link along which the friend voted before the fan: a chance of influence, not proof."
                    + (study.UsesStatedParents ? " So is the step from a vote's stated parent." : "")),
            ];
        string alpha = Number(study.Options.Cascades.Alpha, 6);
        return Measures.Glossary(
        [
            .. edges,
            ("Seed", "A voter whom no active edge leads to."),
            ("Cascade", "A seed who passed the story on, and everyone whom its active edges reach."),
            ("φ (phi)", $"A seed's influence on a member: their paths, weighed down by α = {alpha} a step."),
            ("Tier", "The members whose φ is the same, and who so hold the same place in a cascade."),
        ]);
    }
}
