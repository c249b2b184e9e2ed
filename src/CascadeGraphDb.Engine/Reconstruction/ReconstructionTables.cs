using static CascadeGraphDb.Engine.Tables.Cell;

namespace CascadeGraphDb.Engine.Tables;

/// <summary>A <see cref="Reconstruction"/> as tables.</summary>
public static class ReconstructionTables
{
    /// <summary>A row for each recovered edge.</summary>
    public static Table<RecoveredEdge> Edges { get; } = new(
        "edges",
        [
            new("storyId", ColumnType.Text),
            new("friend", ColumnType.Text),
            new("fan", ColumnType.Text),
            new("status", ColumnType.Text),
        ],
        (edge, sink) =>
            sink.Add([OfText(edge.StoryId), OfText(edge.Friend), OfText(edge.Fan), OfText(NameOf(edge.Status))]));

    /// <summary>A row for each voter who has parents.</summary>
    public static Table<RecoveredVoter> Voters { get; } = new(
        "voters",
        [
            new("storyId", ColumnType.Text),
            new("userId", ColumnType.Text),
            new("status", ColumnType.Text),
            new("inDegree", ColumnType.Whole),
            new("exactEdges", ColumnType.Whole),
        ],
        (voter, sink) => sink.Add(
        [
            OfText(voter.StoryId),
            OfText(voter.UserId),
            OfText(NameOf(voter.Status)),
            OfWhole(voter.InDegree),
            OfWhole(voter.ExactEdges),
        ]));

    /// <summary>A status as the tables spell it.</summary>
    public static string NameOf(RecoveryStatus status) => status switch
    {
        RecoveryStatus.Exact => "exact",
        RecoveryStatus.TierLevel => "tier-level",
        RecoveryStatus.Ambiguous => "ambiguous",
        RecoveryStatus.OutOfBudget => "out-of-budget",
        _ => "inconsistent",
    };
}
