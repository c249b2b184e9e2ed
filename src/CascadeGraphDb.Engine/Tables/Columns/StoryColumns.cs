using static CascadeGraphDb.Engine.Tables.Column<CascadeGraphDb.Engine.StorySummary>;

namespace CascadeGraphDb.Engine.Tables;

internal static class StoryColumns
{
    /// <summary>A new column goes last, and raises <see cref="ResultTables.Version"/>.</summary>
    public static Column<StorySummary>[] All =>
    [
        Text("storyId", story => story.StoryId, "The story. In the graph this is its `id`"),
        Whole("votes", story => story.Votes, "Its voters"),
        Whole("fanVotes", story => story.FanVotes, "The voters whom it reached through another voter"),
        Whole("activeEdges", story => story.ActiveEdges, "The links that it passed along"),
        Whole("cascades", story => story.Cascades, "The seeds who passed it on"),
        Whole("tiers", story => story.Tiers, "Its tiers, without the seeds'"),
        Whole("largestCascade", story => story.LargestCascade, "The `size` of its largest cascade"),
        Whole("spread", story => story.Spread, "The largest `outDegree`"),
        Whole("collisions", story => story.Collisions, "The voters who are in two cascades or more"),
        Whole("diameter", story => story.Diameter, "The longest path"),
        .. SharedColumns.Paths<StorySummary>(story => story.Paths),
        Real("alpha", story => story.Alpha, "The transmission rate that it was computed with"),
        .. SharedColumns.Growth<StorySummary>(story => story.Growth, story => story.EarlyGrowth),
        Real("lifetime", story => story.Lifetime, "The time from its first vote to its last"),
        .. SharedColumns.Tree<StorySummary>(story => story.Forest),
        Flag(
            "vectorsOmitted",
            story => story.VectorsOmitted,
            "It passed the limit on phi components: it has no `largestCascade`, growth, cascades or activations"),
    ];
}
