namespace CascadeGraphDb.Engine;

/// <summary>How much is known of a voter's parents, or of one edge.</summary>
public enum RecoveryStatus
{
    /// <summary>Proven: every set of edges that gives these results has it.</summary>
    Exact,

    /// <summary>
    /// It is proven how many parents come from each tier, but not which of the tier's voters they are.
    /// </summary>
    TierLevel,

    /// <summary>Different tiers fit the voter's numbers.</summary>
    Ambiguous,

    /// <summary>The search ran out of steps.</summary>
    OutOfBudget,

    /// <summary>No edges at one alpha give the story's numbers, so nothing is claimed of it.</summary>
    Inconsistent,
}

/// <summary>An active edge that was recovered. Unless it is exact, it is a guess that fits the fan's numbers.</summary>
/// <param name="StoryId">The story.</param>
/// <param name="Friend">The earlier voter.</param>
/// <param name="Fan">The later voter.</param>
/// <param name="Status">Whether it is proven, or else the fan's status.</param>
public readonly record struct RecoveredEdge(string StoryId, string Friend, string Fan, RecoveryStatus Status);

/// <summary>What was recovered of the parents of a voter who is not a seed.</summary>
/// <param name="StoryId">The story.</param>
/// <param name="UserId">The voter.</param>
/// <param name="Status">How much is known.</param>
/// <param name="InDegree">The number of parents.</param>
/// <param name="ExactEdges">Those that are proven.</param>
public readonly record struct RecoveredVoter(
    string StoryId, string UserId, RecoveryStatus Status, int InDegree, int ExactEdges);

/// <summary>Recovered edges held against the true ones.</summary>
/// <param name="Claimed">The edges put forward.</param>
/// <param name="Correct">Those that are true.</param>
/// <param name="ActiveEdges">All true edges.</param>
public readonly record struct RecoveryScore(long Claimed, long Correct, long ActiveEdges)
{
    /// <summary>The share of claimed edges that are true, or null where none was claimed.</summary>
    public double? Precision => Claimed == 0 ? null : (double)Correct / Claimed;

    /// <summary>The share of true edges that were claimed, or null where there are none.</summary>
    public double? Recall => ActiveEdges == 0 ? null : (double)Correct / ActiveEdges;
}
