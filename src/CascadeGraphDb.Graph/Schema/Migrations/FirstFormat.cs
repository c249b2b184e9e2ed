namespace CascadeGraphDb.Graph;

/// <summary>Format 1 did not record which properties are the tool's. They are these, for good.</summary>
internal static class FirstFormat
{
    private const string Shared =
        "spread diameter totalPaths totalPathLength log10TotalPaths log10TotalPathLength avgPathLength branching "
        + "chaining community earlyBranching earlyChaining earlyCommunity lifetime maxBreadth structuralVirality "
        + "timeToDepth anomalyScore anomalyReason ";

    public static IReadOnlyList<string> Claims { get; } =
    [
        .. On(
            NodeKind.Story,
            Shared + "votes fanVotes activeEdges cascades tiers largestCascade collisions alpha vectorsOmitted "
            + "computedAt stale transmissionRate transmissionRateLow transmissionRateHigh"),
        .. On(NodeKind.User, "cascadesSeeded reach influence cascadeFriends"),
        .. On(NodeKind.Cascade, Shared + "seedId rank size widestTier maxPhi log10MaxPhi shape influence treeSize"),
        .. On(
            NodeKind.Activation,
            "userId order at isSeed tier depth inDegree outDegree cascadeCount phi log10Phi dominantSeed"),
    ];

    private static IEnumerable<string> On(NodeKind kind, string names) => names.Split(' ').Select(kind.Claim);
}
