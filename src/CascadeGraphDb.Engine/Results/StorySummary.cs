namespace CascadeGraphDb.Engine;

/// <summary>A story's totals.</summary>
public sealed class StorySummary
{
    internal StorySummary()
    {
    }

    /// <summary>The story.</summary>
    public string StoryId { get; internal init; } = "";

    /// <summary>Its voters.</summary>
    public int Votes { get; internal init; }

    /// <summary>The voters with an incoming active edge.</summary>
    public int FanVotes { get; internal init; }

    /// <summary>The fan links and stated edges along which the story passed.</summary>
    public int ActiveEdges { get; internal init; }

    /// <summary>Its active seeds.</summary>
    public int Cascades { get; internal init; }

    /// <summary>Its tiers, without that of the seeds.</summary>
    public int Tiers { get; internal init; }

    /// <summary>The size of its largest cascade, or null where <see cref="VectorsOmitted"/>.</summary>
    public int? LargestCascade { get; internal init; }

    /// <summary>The largest out-degree.</summary>
    public int Spread { get; internal init; }

    /// <summary>The voters who are in two cascades or more.</summary>
    public int Collisions { get; internal init; }

    /// <summary>The longest path.</summary>
    public int Diameter { get; internal init; }

    /// <summary>All paths from all seeds.</summary>
    public PathTotals Paths { get; internal init; }

    /// <summary>The alpha that it was computed with.</summary>
    public double Alpha { get; internal init; }

    /// <summary>The steps of all its cascades together.</summary>
    public GrowthSignature Growth { get; internal init; }

    /// <summary>The same over its first <see cref="EarlyVotes"/> votes.</summary>
    public GrowthSignature EarlyGrowth { get; internal init; }

    /// <summary>The <see cref="CascadeOptions.EarlyVotes"/> that it was computed with.</summary>
    public int EarlyVotes { get; internal init; }

    /// <summary>The seconds from its first vote to its last.</summary>
    public double Lifetime { get; internal init; }

    /// <summary>The measures of its dominant-parent forest.</summary>
    public TreeMeasures Forest { get; internal init; }

    /// <summary>
    /// Whether it passed <see cref="CascadeOptions.MaxPhiComponents"/>, and so has no cascades or activations listed.
    /// </summary>
    public bool VectorsOmitted => LargestCascade is null;
}
