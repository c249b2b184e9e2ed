using static CascadeGraphDb.Engine.Tables.Cell;

namespace CascadeGraphDb.Engine.Tables;

/// <summary>The result tables. Files and the graph both take their column and property names from here.</summary>
public static class ResultTables
{
    /// <summary>A row for each story.</summary>
    public static Table<StorySummary> Stories { get; } = new(
        "stories",
        [
            new("storyId", ColumnType.Text),
            new("votes", ColumnType.Whole),
            new("fanVotes", ColumnType.Whole),
            new("activeEdges", ColumnType.Whole),
            new("cascades", ColumnType.Whole),
            new("tiers", ColumnType.Whole),
            new("largestCascade", ColumnType.Whole),
            new("spread", ColumnType.Whole),
            new("collisions", ColumnType.Whole),
            new("diameter", ColumnType.Whole),
            new("totalPaths", ColumnType.Real),
            new("totalPathLength", ColumnType.Real),
            new("log10TotalPaths", ColumnType.Real),
            new("log10TotalPathLength", ColumnType.Real),
            new("avgPathLength", ColumnType.Real),
            new("alpha", ColumnType.Real),
            new("branching", ColumnType.Real),
            new("chaining", ColumnType.Real),
            new("community", ColumnType.Real),
            new("earlyBranching", ColumnType.Real),
            new("earlyChaining", ColumnType.Real),
            new("earlyCommunity", ColumnType.Real),
            new("lifetime", ColumnType.Real),
            new("maxBreadth", ColumnType.Whole),
            new("structuralVirality", ColumnType.Real),
            new("timeToDepth", ColumnType.Reals),
            new("vectorsOmitted", ColumnType.Flag),
        ],
        (story, sink) => sink.Add(
        [
            OfText(story.StoryId),
            OfWhole(story.Votes),
            OfWhole(story.FanVotes),
            OfWhole(story.ActiveEdges),
            OfWhole(story.Cascades),
            OfWhole(story.Tiers),
            OfWhole(story.LargestCascade),
            OfWhole(story.Spread),
            OfWhole(story.Collisions),
            OfWhole(story.Diameter),
            OfReal(story.Paths.Count.Value),
            OfReal(story.Paths.Length.Value),
            OfReal(story.Paths.Count.Log10),
            OfReal(story.Paths.Length.Log10),
            OfReal(story.Paths.AverageLength),
            OfReal(story.Alpha),
            OfReal(story.Growth.Branching),
            OfReal(story.Growth.Chaining),
            OfReal(story.Growth.Community),
            OfReal(story.EarlyGrowth.Branching),
            OfReal(story.EarlyGrowth.Chaining),
            OfReal(story.EarlyGrowth.Community),
            OfReal(story.Lifetime),
            OfWhole(story.Forest.MaxBreadth),
            OfReal(story.Forest.StructuralVirality),
            OfReals(story.Forest.TimeToDepth),
            OfFlag(story.VectorsOmitted),
        ]));

    /// <summary>A row for each cascade.</summary>
    public static Table<Cascade> Cascades { get; } = new(
        "cascades",
        [
            new("storyId", ColumnType.Text),
            new("seedId", ColumnType.Text),
            new("rank", ColumnType.Whole),
            new("size", ColumnType.Whole),
            new("spread", ColumnType.Whole),
            new("widestTier", ColumnType.Whole),
            new("diameter", ColumnType.Whole),
            new("maxPhi", ColumnType.Real),
            new("log10MaxPhi", ColumnType.Real),
            new("totalPaths", ColumnType.Real),
            new("totalPathLength", ColumnType.Real),
            new("log10TotalPaths", ColumnType.Real),
            new("log10TotalPathLength", ColumnType.Real),
            new("avgPathLength", ColumnType.Real),
            new("branching", ColumnType.Real),
            new("chaining", ColumnType.Real),
            new("community", ColumnType.Real),
            new("earlyBranching", ColumnType.Real),
            new("earlyChaining", ColumnType.Real),
            new("earlyCommunity", ColumnType.Real),
            new("shape", ColumnType.Text),
            new("influence", ColumnType.Real),
            new("lifetime", ColumnType.Real),
            new("treeSize", ColumnType.Whole),
            new("maxBreadth", ColumnType.Whole),
            new("structuralVirality", ColumnType.Real),
            new("timeToDepth", ColumnType.Reals),
        ],
        (cascade, sink) => sink.Add(
        [
            OfText(cascade.StoryId),
            OfText(cascade.SeedId),
            OfWhole(cascade.Rank),
            OfWhole(cascade.Size),
            OfWhole(cascade.Spread),
            OfWhole(cascade.WidestTier),
            OfWhole(cascade.Diameter),
            OfReal(cascade.MaxPhi.Value),
            OfReal(cascade.MaxPhi.Log10),
            OfReal(cascade.Paths.Count.Value),
            OfReal(cascade.Paths.Length.Value),
            OfReal(cascade.Paths.Count.Log10),
            OfReal(cascade.Paths.Length.Log10),
            OfReal(cascade.Paths.AverageLength),
            OfReal(cascade.Growth.Branching),
            OfReal(cascade.Growth.Chaining),
            OfReal(cascade.Growth.Community),
            OfReal(cascade.EarlyGrowth.Branching),
            OfReal(cascade.EarlyGrowth.Chaining),
            OfReal(cascade.EarlyGrowth.Community),
            OfText(Cascade.ShapeName(cascade.Shape)),
            OfReal(cascade.Influence),
            OfReal(cascade.Lifetime),
            OfWhole(cascade.Tree.Size),
            OfWhole(cascade.Tree.MaxBreadth),
            OfReal(cascade.Tree.StructuralVirality),
            OfReals(cascade.Tree.TimeToDepth),
        ]));

    /// <summary>A row for each member of a story's cascades.</summary>
    public static Table<Activation> Activations { get; } = new(
        "activations",
        [
            new("storyId", ColumnType.Text),
            new("userId", ColumnType.Text),
            new("order", ColumnType.Whole),
            new("at", ColumnType.Time),
            new("isSeed", ColumnType.Flag),
            new("tier", ColumnType.Whole),
            new("depth", ColumnType.Whole),
            new("inDegree", ColumnType.Whole),
            new("outDegree", ColumnType.Whole),
            new("cascadeCount", ColumnType.Whole),
            new("phi", ColumnType.Real),
            new("log10Phi", ColumnType.Real),
            new("dominantSeed", ColumnType.Text),
        ],
        (activation, sink) => sink.Add(
        [
            OfText(activation.StoryId),
            OfText(activation.UserId),
            OfWhole(activation.Order),
            OfWhole(activation.At),
            OfFlag(activation.IsSeed),
            OfWhole(activation.Tier),
            OfWhole(activation.Depth),
            OfWhole(activation.InDegree),
            OfWhole(activation.OutDegree),
            OfWhole(activation.Vector.Count),
            OfReal(activation.Phi.Value),
            OfReal(activation.Phi.Log10),
            OfText(activation.Vector.DominantSeed),
        ]));

    /// <summary>A row for each user who seeded a cascade. <see cref="UserTotals"/> gathers them.</summary>
    public static Table<UserSummary> Users { get; } = new(
        "users",
        [
            new("userId", ColumnType.Text),
            new("cascadesSeeded", ColumnType.Whole),
            new("reach", ColumnType.Whole),
            new("influence", ColumnType.Real),
        ],
        (user, sink) => sink.Add(
        [
            OfText(user.UserId),
            OfWhole(user.CascadesSeeded),
            OfWhole(user.Reach),
            OfReal(user.Influence),
        ]));

    /// <summary>A row for each component of each phi vector.</summary>
    public static Table Phi { get; } = new(
        "phi",
        [
            new("storyId", ColumnType.Text),
            new("userId", ColumnType.Text),
            new("seedId", ColumnType.Text),
            new("phi", ColumnType.Real),
            new("log10Phi", ColumnType.Real),
            new("length", ColumnType.Real),
        ]);

    /// <summary>Every table. All but <see cref="Users"/> are written story by story.</summary>
    public static IReadOnlyList<Table> All { get; } = [Stories, Cascades, Activations, Phi, Users];

    /// <summary>Hands a sink one row of <see cref="Phi"/>.</summary>
    public static void WritePhi(string storyId, string userId, in PhiComponent component, IRowSink sink) => sink.Add(
    [
        OfText(storyId),
        OfText(userId),
        OfText(component.SeedId),
        OfReal(component.Phi.Value),
        OfReal(component.Phi.Log10),
        OfReal(component.Length.Value),
    ]);

    internal static void WriteRows(StoryResult result, Table table, IRowSink sink)
    {
        if (table == Stories)
        {
            Stories.Write(result.Story, sink);
        }
        else if (table == Cascades)
        {
            Cascades.WriteAll(result.Cascades, sink);
        }
        else if (table == Activations)
        {
            Activations.WriteAll(result.Activations, sink);
        }
        else if (table == Phi)
        {
            foreach (Activation activation in result.Activations)
            {
                foreach (PhiComponent component in activation.Vector)
                {
                    WritePhi(activation.StoryId, activation.UserId, component, sink);
                }
            }
        }
    }
}
