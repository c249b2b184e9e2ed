namespace CascadeGraphDb.Engine;

/// <summary>What only a walk down a cascade's column of C can tell.</summary>
internal struct CascadeTally
{
    /// <summary>The members other than the seed.</summary>
    public int Reached;

    public int WidestTier;

    public WideDouble MaxPhi;

    public GrowthSignature Growth;

    public GrowthSignature EarlyGrowth;

    /// <summary>The sum of the members' <see cref="Departure.Shape"/>.</summary>
    public ulong MemberShapes;
}
