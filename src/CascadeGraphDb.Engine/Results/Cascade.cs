using System.Globalization;

namespace CascadeGraphDb.Engine;

/// <summary>An active seed and all the voters that it reaches.</summary>
public sealed class Cascade
{
    internal Cascade()
    {
    }

    /// <summary>The story.</summary>
    public string StoryId { get; internal init; } = "";

    /// <summary>The user who started it.</summary>
    public string SeedId { get; internal init; } = "";

    /// <summary>The seed's index in <see cref="StoryResult.Activations"/>.</summary>
    public int Seed { get; internal init; }

    /// <summary>Its place in the story by <see cref="MaxPhi"/>, from 1. The earlier seed wins a tie.</summary>
    public int Rank { get; internal init; }

    /// <summary>Its members, the seed included.</summary>
    public int Size { get; internal init; }

    /// <summary>The largest out-degree of a member.</summary>
    public int Spread { get; internal init; }

    /// <summary>The most members in one of its tiers, the seed aside.</summary>
    public int WidestTier { get; internal init; }

    /// <summary>The longest path from the seed.</summary>
    public int Diameter { get; internal init; }

    /// <summary>The largest phi that it gives a member other than the seed.</summary>
    public WideDouble MaxPhi { get; internal init; }

    /// <summary>All paths from the seed.</summary>
    public PathTotals Paths { get; internal init; }

    /// <summary>How it grew over the whole story.</summary>
    public GrowthSignature Growth { get; internal init; }

    /// <summary>How it grew over the story's first <see cref="CascadeOptions.EarlyVotes"/> votes.</summary>
    public GrowthSignature EarlyGrowth { get; internal init; }

    /// <summary>A hash that is equal for cascades of one shape, whatever their ids, times and alphas.</summary>
    public ulong Shape { get; internal init; }

    /// <summary>The seconds from the seed's vote to the last member's.</summary>
    public double Lifetime { get; internal init; }

    /// <summary>The measures of its dominant-parent tree.</summary>
    public TreeMeasures Tree { get; internal init; }

    /// <summary>
    /// The votes credited to the seed, when each fan vote is split among seeds by their shares of its phi.
    /// </summary>
    public double Influence { get; internal init; }

    /// <summary>Its column of the contagion matrix.</summary>
    internal int Column { get; init; }

    /// <summary>
    /// A <see cref="Shape"/> as the tables spell it. The letter keeps spreadsheets from reading a number.
    /// </summary>
    public static string ShapeName(ulong shape) => "s" + shape.ToString("x16", CultureInfo.InvariantCulture);
}

/// <summary>A voter as one cascade sees it.</summary>
/// <param name="Index">The index in <see cref="StoryResult.Activations"/>.</param>
/// <param name="Phi">This cascade's component of the voter's phi vector.</param>
/// <param name="Tier">The tier within this cascade, from that one component. The seed's is 0.</param>
/// <param name="Depth">The longest path from this cascade's seed.</param>
public readonly record struct CascadeMember(int Index, WideDouble Phi, int Tier, int Depth);
