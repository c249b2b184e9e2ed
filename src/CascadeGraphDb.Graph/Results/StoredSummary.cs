using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>A story's totals, as the graph holds them.</summary>
public sealed class StoredSummary
{
    internal StoredSummary(Cell[] cells) => Cells = cells;

    // begin generated: stories

    /// <summary>The story. In the graph this is its id.</summary>
    public string StoryId => Cells[0].Text;

    /// <summary>Its voters.</summary>
    public long Votes => Cells[1].Whole;

    /// <summary>The voters whom it reached through another voter.</summary>
    public long FanVotes => Cells[2].Whole;

    /// <summary>The links that it passed along.</summary>
    public long ActiveEdges => Cells[3].Whole;

    /// <summary>The seeds who passed it on.</summary>
    public long Cascades => Cells[4].Whole;

    /// <summary>Its tiers, without the seeds'.</summary>
    public long Tiers => Cells[5].Whole;

    /// <summary>The size of its largest cascade.</summary>
    public long? LargestCascade => Cells[6].IsEmpty ? null : Cells[6].Whole;

    /// <summary>The largest outDegree.</summary>
    public long Spread => Cells[7].Whole;

    /// <summary>The voters who are in two cascades or more.</summary>
    public long Collisions => Cells[8].Whole;

    /// <summary>The longest path.</summary>
    public long Diameter => Cells[9].Whole;

    /// <summary>The number of paths from a seed to a member.</summary>
    public double? TotalPaths => Cells[10].IsEmpty ? null : Cells[10].Real;

    /// <summary>Their lengths added up.</summary>
    public double? TotalPathLength => Cells[11].IsEmpty ? null : Cells[11].Real;

    /// <summary>The logarithm of totalPaths.</summary>
    public double? Log10TotalPaths => Cells[12].IsEmpty ? null : Cells[12].Real;

    /// <summary>The logarithm of totalPathLength.</summary>
    public double? Log10TotalPathLength => Cells[13].IsEmpty ? null : Cells[13].Real;

    /// <summary>The mean length of a path.</summary>
    public double? AvgPathLength => Cells[14].IsEmpty ? null : Cells[14].Real;

    /// <summary>The transmission rate that it was computed with.</summary>
    public double? Alpha => Cells[15].IsEmpty ? null : Cells[15].Real;

    /// <summary>The share of steps of growth that branch.</summary>
    public double? Branching => Cells[16].IsEmpty ? null : Cells[16].Real;

    /// <summary>The share that lengthen a chain.</summary>
    public double? Chaining => Cells[17].IsEmpty ? null : Cells[17].Real;

    /// <summary>The share that spread within a community.</summary>
    public double? Community => Cells[18].IsEmpty ? null : Cells[18].Real;

    /// <summary>branching over the story's first votes.</summary>
    public double? EarlyBranching => Cells[19].IsEmpty ? null : Cells[19].Real;

    /// <summary>chaining over the story's first votes.</summary>
    public double? EarlyChaining => Cells[20].IsEmpty ? null : Cells[20].Real;

    /// <summary>community over the story's first votes.</summary>
    public double? EarlyCommunity => Cells[21].IsEmpty ? null : Cells[21].Real;

    /// <summary>The time from its first vote to its last.</summary>
    public double? Lifetime => Cells[22].IsEmpty ? null : Cells[22].Real;

    /// <summary>The most members at one depth, following dominant parents.</summary>
    public long MaxBreadth => Cells[23].Whole;

    /// <summary>The mean distance between members of a tree.</summary>
    public double? StructuralVirality => Cells[24].IsEmpty ? null : Cells[24].Real;

    /// <summary>The time until the first member at depth 1, 2 and so on.</summary>
    public IReadOnlyList<double> TimeToDepth => Cells[25].IsEmpty ? [] : Cells[25].Reals;

    /// <summary>
    /// It passed the limit on phi components: it has no largestCascade, growth, cascades or activations.
    /// </summary>
    public bool VectorsOmitted => Cells[26].Flag;
    // end generated

    internal Cell[] Cells { get; }
}
