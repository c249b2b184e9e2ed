namespace CascadeGraphDb.Engine.Tables;

/// <summary>The columns that stories and cascades both have.</summary>
internal static class SharedColumns
{
    public static Column<T>[] Paths<T>(Func<T, PathTotals> of) =>
    [
        Column<T>.Real("totalPaths", item => of(item).Count.Value, "The number of paths from a seed to a member"),
        Column<T>.Real("totalPathLength", item => of(item).Length.Value, "Their lengths added up"),
        Column<T>.Real("log10TotalPaths", item => of(item).Count.Log10, "The logarithm of `totalPaths`"),
        Column<T>.Real("log10TotalPathLength", item => of(item).Length.Log10, "The logarithm of `totalPathLength`"),
        Column<T>.Real("avgPathLength", item => of(item).AverageLength, "The mean length of a path"),
    ];

    public static Column<T>[] Growth<T>(Func<T, GrowthSignature> of, Func<T, GrowthSignature> early) =>
    [
        Column<T>.Real("branching", item => of(item).Branching, "The share of steps of growth that branch"),
        Column<T>.Real("chaining", item => of(item).Chaining, "The share that lengthen a chain"),
        Column<T>.Real("community", item => of(item).Community, "The share that spread within a community"),
        Column<T>.Real("earlyBranching", item => early(item).Branching, "`branching` over the story's first votes"),
        Column<T>.Real("earlyChaining", item => early(item).Chaining, "`chaining` over the story's first votes"),
        Column<T>.Real("earlyCommunity", item => early(item).Community, "`community` over the story's first votes"),
    ];

    public static Column<T>[] Tree<T>(Func<T, TreeMeasures> of) =>
    [
        Column<T>.Whole(
            "maxBreadth", item => of(item).MaxBreadth, "The most members at one depth, following dominant parents"),
        Column<T>.Real(
            "structuralVirality", item => of(item).StructuralVirality, "The mean distance between members of a tree"),
        Column<T>.Reals(
            "timeToDepth", item => of(item).TimeToDepth, "The time until the first member at depth 1, 2 and so on"),
    ];
}
