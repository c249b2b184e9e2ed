using System.Net;
using CascadeGraphDb.Files;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>What a worker does and when, checked before it starts.</summary>
internal sealed record WorkerSettings
{
    /// <summary>Null for a single run.</summary>
    public required Schedule? Schedule { get; init; }

    /// <summary>The graph's address or folder.</summary>
    public required string Graph { get; init; }

    /// <summary>Asked for each run, so that a changed password file takes effect without a restart.</summary>
    public required Func<GraphTarget> Target { get; init; }

    public required ComputeOptions Compute { get; init; }

    /// <summary>Loaded at the start, and whenever they change.</summary>
    public required InputFiles Files { get; init; }

    public required WatchedFolder? Watched { get; init; }

    public required ReadOptions Reading { get; init; }

    /// <summary>How long a file must be unchanged to count as finished.</summary>
    public required TimeSpan Settle { get; init; }

    /// <summary>Null for no endpoints.</summary>
    public required IPEndPoint? Listen { get; init; }
}
