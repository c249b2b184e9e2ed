using static CascadeGraphDb.Engine.Tables.Column<CascadeGraphDb.Engine.Cascade>;

namespace CascadeGraphDb.Engine.Tables;

internal static class CascadeColumns
{
    /// <summary>A new column goes last, and raises <see cref="ResultTables.Version"/>.</summary>
    public static Column<Cascade>[] All =>
    [
        Text("storyId", cascade => cascade.StoryId, "The story"),
        Text("seedId", cascade => cascade.SeedId, "The user who started it"),
        Whole("rank", cascade => cascade.Rank, "Its place in the story by `maxPhi`; the earlier seed wins a tie"),
        Whole("size", cascade => cascade.Size, "Its members, the seed included"),
        Whole("spread", cascade => cascade.Spread, "The largest `outDegree` of a member"),
        Whole("widestTier", cascade => cascade.WidestTier, "The most members in one of its tiers, the seed aside"),
        Whole("diameter", cascade => cascade.Diameter, "The longest path from the seed"),
        Real("maxPhi", cascade => cascade.MaxPhi.Value, "The largest phi that it gives a member other than the seed"),
        Real("log10MaxPhi", cascade => cascade.MaxPhi.Log10, "The logarithm of `maxPhi`"),
        .. SharedColumns.Paths<Cascade>(cascade => cascade.Paths),
        .. SharedColumns.Growth<Cascade>(cascade => cascade.Growth, cascade => cascade.EarlyGrowth),
        Text("shape", cascade => Cascade.ShapeName(cascade.Shape), "A hash that is equal for cascades of one shape"),
        Real("influence", cascade => cascade.Influence, "The votes credited to its seed, by shares of phi"),
        Real("lifetime", cascade => cascade.Lifetime, "The time from the seed's vote to the last member's"),
        Whole("treeSize", cascade => cascade.Tree.Size, "The members whose dominant parents lead to its seed"),
        .. SharedColumns.Tree<Cascade>(cascade => cascade.Tree),
    ];
}
