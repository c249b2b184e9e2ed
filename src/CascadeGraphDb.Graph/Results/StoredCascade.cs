using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>A cascade, as the graph holds it.</summary>
public sealed class StoredCascade
{
    internal StoredCascade(Cell[] cells) => Cells = cells;

    // begin generated: cascades

    /// <summary>The story.</summary>
    public string StoryId => Cells[0].Text;

    /// <summary>The user who started it.</summary>
    public string SeedId => Cells[1].Text;

    /// <summary>Its place in the story by maxPhi; the earlier seed wins a tie.</summary>
    public long Rank => Cells[2].Whole;

    /// <summary>Its members, the seed included.</summary>
    public long Size => Cells[3].Whole;

    /// <summary>The largest outDegree of a member.</summary>
    public long Spread => Cells[4].Whole;

    /// <summary>The most members in one of its tiers, the seed aside.</summary>
    public long WidestTier => Cells[5].Whole;

    /// <summary>The longest path from the seed.</summary>
    public long Diameter => Cells[6].Whole;

    /// <summary>The largest phi that it gives a member other than the seed.</summary>
    public double? MaxPhi => Cells[7].IsEmpty ? null : Cells[7].Real;

    /// <summary>The logarithm of maxPhi.</summary>
    public double? Log10MaxPhi => Cells[8].IsEmpty ? null : Cells[8].Real;

    /// <summary>The number of paths from a seed to a member.</summary>
    public double? TotalPaths => Cells[9].IsEmpty ? null : Cells[9].Real;

    /// <summary>Their lengths added up.</summary>
    public double? TotalPathLength => Cells[10].IsEmpty ? null : Cells[10].Real;

    /// <summary>The logarithm of totalPaths.</summary>
    public double? Log10TotalPaths => Cells[11].IsEmpty ? null : Cells[11].Real;

    /// <summary>The logarithm of totalPathLength.</summary>
    public double? Log10TotalPathLength => Cells[12].IsEmpty ? null : Cells[12].Real;

    /// <summary>The mean length of a path.</summary>
    public double? AvgPathLength => Cells[13].IsEmpty ? null : Cells[13].Real;

    /// <summary>The share of steps of growth that branch.</summary>
    public double? Branching => Cells[14].IsEmpty ? null : Cells[14].Real;

    /// <summary>The share that lengthen a chain.</summary>
    public double? Chaining => Cells[15].IsEmpty ? null : Cells[15].Real;

    /// <summary>The share that spread within a community.</summary>
    public double? Community => Cells[16].IsEmpty ? null : Cells[16].Real;

    /// <summary>branching over the story's first votes.</summary>
    public double? EarlyBranching => Cells[17].IsEmpty ? null : Cells[17].Real;

    /// <summary>chaining over the story's first votes.</summary>
    public double? EarlyChaining => Cells[18].IsEmpty ? null : Cells[18].Real;

    /// <summary>community over the story's first votes.</summary>
    public double? EarlyCommunity => Cells[19].IsEmpty ? null : Cells[19].Real;

    /// <summary>A hash that is equal for cascades of one shape.</summary>
    public string Shape => Cells[20].Text;

    /// <summary>The votes credited to its seed, by shares of phi.</summary>
    public double? Influence => Cells[21].IsEmpty ? null : Cells[21].Real;

    /// <summary>The time from the seed's vote to the last member's.</summary>
    public double? Lifetime => Cells[22].IsEmpty ? null : Cells[22].Real;

    /// <summary>The members whose dominant parents lead to its seed.</summary>
    public long TreeSize => Cells[23].Whole;

    /// <summary>The most members at one depth, following dominant parents.</summary>
    public long MaxBreadth => Cells[24].Whole;

    /// <summary>The mean distance between members of a tree.</summary>
    public double? StructuralVirality => Cells[25].IsEmpty ? null : Cells[25].Real;

    /// <summary>The time until the first member at depth 1, 2 and so on.</summary>
    public IReadOnlyList<double> TimeToDepth => Cells[26].IsEmpty ? [] : Cells[26].Reals;
    // end generated

    internal Cell[] Cells { get; }
}
