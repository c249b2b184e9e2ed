using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>A story that could not be computed. Its earlier results stand, and the next run tries it again.</summary>
/// <param name="StoryId">The story.</param>
/// <param name="Error">Why.</param>
public sealed record StoryFailure(string StoryId, string Error);

/// <summary>What a compute did, within its shard.</summary>
public sealed class ComputeSummary
{
    internal ComputeSummary(IgnoredInput ignored) => Ignored = ignored;

    /// <summary>The stories whose results were written.</summary>
    public int StoriesComputed { get; internal set; }

    /// <summary>The stories that were left as they are.</summary>
    public int StoriesUnchanged { get; internal set; }

    /// <summary>The deleted stories whose results were cleared away.</summary>
    public int StoriesDeleted { get; internal set; }

    /// <summary>The computed stories that were too large for their vectors, and got their totals only.</summary>
    public int StoriesWithVectorsOmitted { get; internal set; }

    /// <summary>The cascades of the computed stories.</summary>
    public long Cascades { get; internal set; }

    /// <summary>The activations of the computed stories.</summary>
    public long Activations { get; internal set; }

    /// <summary>The stories that failed.</summary>
    public IReadOnlyList<StoryFailure> Failures => FailureList;

    /// <summary>What was passed over in the stories that were read.</summary>
    public IgnoredInput Ignored { get; }

    /// <summary>The cascades and activations that were added or changed. The others were left as they were.</summary>
    public long NodesWritten { get; internal set; }

    /// <summary>The computed stories whose results came from an earlier results version.</summary>
    public int StoriesUpgraded { get; internal set; }

    /// <summary>Why those stories were computed, or null if there were none.</summary>
    public string? Upgrade => StoriesUpgraded == 0
        ? null
        : $"Upgraded {StoriesUpgraded:N0} {(StoriesUpgraded == 1 ? "story" : "stories")} to results version "
            + $"{ResultTables.Version}, because this release has new columns or corrected results.";

    /// <summary>The stated parents in the stories that were read, unless the options said to ignore them.</summary>
    public ParentCounts Parents { get; internal set; } = ParentCounts.None;

    /// <summary>Whether stated parents were seen, and ignored only because the graph has fan links.</summary>
    public bool ParentsIgnored { get => field && Parents.Stated > 0; internal set; }

    /// <summary>Whether stories were computed, and no story in the graph has an active edge.</summary>
    public bool HasNoActiveEdge { get; internal set; }

    /// <summary>Whether this was a poll that found nothing to do, and so wrote nothing.</summary>
    public bool WasIdle { get; internal init; }

    internal List<StoryFailure> FailureList { get; } = [];

    /// <summary>A sentence for each thing that was passed over or left out.</summary>
    public IEnumerable<string> Warnings()
    {
        string?[] others =
        [
            StoriesWithVectorsOmitted == 0 ? null : $"Stories that got their totals only: {StoriesWithVectorsOmitted}. "
                + "CascadeOptions.MaxPhiComponents allows more.",
            ParentsWarning(),
        ];
        return Ignored.Describe().Select(ignored => $"Passed over {ignored}.").Concat(others.OfType<string>());
    }

    /// <summary>The one of <see cref="Warnings"/> that is about stated parents, or null.</summary>
    public string? ParentsWarning() => Parents switch
    {
        _ when ParentsIgnored => $"Votes that name a parent: {Parents.Stated:N0}. The graph has fan links, so the "
            + "parents were ignored. CascadeOptions.Parents stated or fallback uses them.",
        { Unusable: > 0 } => $"Stated parents that cannot be used: {Parents.Unusable:N0} of {Parents.Stated:N0} "
            + $"({Parents.Absent:N0} with no vote on the story, {Parents.Later:N0} who voted later, "
            + $"{Parents.Self:N0} the voter, {Parents.OnCycle:N0} on a cycle).",
        _ => null,
    };
}
