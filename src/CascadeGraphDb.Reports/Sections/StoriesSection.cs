using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Reports;

/// <summary>The table of every story.</summary>
internal static class StoriesSection
{
    public static Measure<StorySummary>[] Columns(Study study) =>
    [
        new("Votes", story => Value.Number(story.Votes), "The users who voted on the story."),
        new("Fan votes", story => Value.Number(story.FanVotes), "Those whom it reached through another voter."),
        new("Cascades", story => Value.Number(story.Cascades), "The seeds who were followed by a fan."),
        new("Largest", story => Value.Number(story.LargestCascade), "The members of the largest cascade."),
        new("Collisions", story => Value.Number(story.Collisions), "The voters who are in two cascades or more."),
        new("Spread", story => Value.Number(story.Spread), "The most fans who voted after any one voter."),
        new("Diameter", story => Value.Number(story.Diameter), "The steps in the longest path of active edges."),
        new("Paths", story => Value.Wide(story.Paths.Count), "The routes from seeds to members."),
        new(
            "Avg path",
            story => Value.Fixed(story.Paths.AverageLength, 1),
            "The mean number of steps in those routes."),
        new("Lifetime", story => Value.Duration(story.Lifetime), "The time from the first vote to the last."),
        new(
            "Breadth",
            story => Value.Number(story.Forest.MaxBreadth),
            "The most members at one depth, when each keeps only its main parent."),
        new(
            "Virality",
            story => Value.Fixed(story.Forest.StructuralVirality, 1),
            "The mean distance between two members of one such tree."),
        new(
            "Branching",
            story => Value.WholePercent(story.Growth.Branching),
            "The share of steps at which φ stays level, or rises at a voter with one parent."),
        new("Chaining", story => Value.WholePercent(story.Growth.Chaining), "The share at which it falls."),
        new(
            "Community",
            story => Value.WholePercent(story.Growth.Community),
            "The share at which it rises at a voter with several parents."),
        .. RateColumn(study),
    ];

    public static Section? Write(Study study)
    {
        Measure<StorySummary>[] columns =
            [new("Story", story => Value.Text(study.NameOf(story.StoryId))), .. Columns(study)];
        return study.Ranked.Count == 0 ? null : new("stories", "Stories", $"""
            <p>Those with the most fan votes come first. Select a heading to sort by it.</p>
            <input id="search" type="search" placeholder="Search ids and titles" aria-label="Search the stories" hidden>
            {columns.Table(study.Ranked, "Stories", "story-table")}
            <p><span id="count" role="status"></span><button id="more" hidden>Show more</button></p>
            {columns.Glossary()}
            """);
    }

    /// <summary>There is none without a fan graph, or where only a sample has rates.</summary>
    private static Measure<StorySummary>[] RateColumn(Study study) =>
        study.Transmission?.Stories is not { } rates || rates.Count < study.Ranked.Count ? [] :
        [
            new(
                "Rate",
                story => Value.Number(rates[study.Network.FindStory(story.StoryId)].Rate?.Value, 2),
                "The transmission rate of this story alone."),
        ];
}
