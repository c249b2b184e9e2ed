using System.Text.Json.Serialization;

namespace CascadeGraphDb.Hosting;

/// <summary>How a run ended.</summary>
public enum RunOutcome
{
    /// <summary>All was loaded and computed.</summary>
    Succeeded,

    /// <summary>Something was not. The next run tries it again.</summary>
    Failed,

    /// <summary>Another worker has the shard.</summary>
    Skipped,
}

/// <summary>The state of a worker. Times are UTC.</summary>
public sealed record WorkerHealth
{
    /// <summary>False from a failed run until the next good one.</summary>
    public bool Healthy => LastOutcome != RunOutcome.Failed;

    /// <summary>Whether a run is under way.</summary>
    public bool Running { get; init; }

    /// <summary>Null until a run has ended.</summary>
    [JsonIgnore]
    public RunOutcome? LastOutcome { get; init; }

    /// <summary>That outcome as a word.</summary>
    public string? LastRun => LastOutcome is { } outcome ? WorkerMetrics.Label(outcome) : null;

    /// <summary>Why the last run failed or was skipped.</summary>
    public string? Error { get; init; }

    /// <summary>When the last run ended.</summary>
    public DateTime? FinishedAt { get; init; }

    /// <summary>When a run last succeeded.</summary>
    public DateTime? SucceededAt { get; init; }

    /// <summary>When the next scheduled run is due.</summary>
    public DateTime? NextRunAt { get; init; }
}
