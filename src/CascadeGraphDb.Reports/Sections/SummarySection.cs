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

    public static Section Write(Study study)
    {
        if (study.Network.Counts.Votes == 0)
        {
            return new(
                "summary", "Summary", $"<p class=\"warning\">There are no votes, so there is nothing to report.</p>");
        }

        int omitted = study.Census.Stories.Count(story => story.VectorsOmitted);
        Html findings = study.Census.Cascades.Count > 0
            ? Findings(study)
            : Html.If(omitted == 0, NoCascade(study.Network.Counts));
        Html limit = Html.If(omitted > 0, $"""
            <p class="warning">The limit on φ components was passed by {Counted(omitted, "story", "stories")}.
            Their totals are counted, but their cascades are not in the distributions or the plots.</p>
            """);
        return new("summary", "Summary", $"{Totals.Facts(study)}{limit}{findings}");
    }

    private static Html NoCascade(NetworkCounts counts)
    {
        string hint = counts.Links == 0 ? "There are no fan links."
            : counts.VotersInFanGraph == 0 ? "No voter is named in the fan links: check that both use the same ids."
            : "Check that the links run from fan to friend, and that the votes' times are not all equal.";
        return $"<p class=\"warning\">There is no cascade: nobody voted on a story later than a friend did. {hint}</p>";
    }

    private static Html Findings(Study study)
    {
        var (stories, cascades) = (study.Census.Stories, study.Census.Cascades);
        double fanVotes = stories.Sum(story => story.FanVotes);
        Cascade largest = cascades.MaxBy(cascade => cascade.Size)!;
        double median = Estimate.Middle(0, cascades.Select(cascade => (double)cascade.Size)).Y;
        return $"""
            <p>{Percent(fanVotes / study.Network.Counts.Votes)} of the votes came after a friend's vote on the same
            story. They form {Counted(stories.Sum(story => story.Cascades), "cascade")} in
            {Counted(stories.Count(story => story.Cascades > 0), "story", "stories")}, and
            {Percent(stories.Sum(story => story.Collisions) / fanVotes)} of those votes belong to more than one.
            The median cascade has {Number(median)} members. The largest has {largest.Size:N0}: its seed is
            <bdi>{largest.SeedId}</bdi>, in story {study.NameOf(largest.StoryId)}.</p>
            <p>{Sizes(study.Fits[(int)CascadeProperty.Size])}
            {Growth(GrowthSection.Total(stories.Select(story => story.Growth)))}
            {TransmissionSection.Headline(study)}</p>
            {Terms(study.Options.Cascades.Alpha)}
            """;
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

    private static Html Terms(double alpha) => Measures.Glossary(
        ("Fan and friend", "A fan watches a friend, and so can see the friend's votes."),
        ("Active edge", "A link along which the friend voted before the fan: a chance of influence, not proof."),
        ("Seed", "A voter with no friend who voted earlier."),
        ("Cascade", "A seed with a fan who voted later, and everyone whom its active edges reach."),
        ("φ (phi)", $"A seed's influence on a member: their paths, weighed down by α = {Number(alpha, 6)} a step."),
        ("Tier", "The members whose φ is the same, and who so hold the same place in a cascade."));
}
