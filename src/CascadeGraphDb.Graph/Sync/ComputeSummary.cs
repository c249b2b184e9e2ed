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

    /// <summary>The cascades written.</summary>
    public long Cascades { get; internal set; }

    /// <summary>The activations written.</summary>
    public long Activations { get; internal set; }

    /// <summary>The stories that failed.</summary>
    public IReadOnlyList<StoryFailure> Failures => FailureList;

    /// <summary>What was passed over in the stories that were read.</summary>
    public IgnoredInput Ignored { get; }

    internal List<StoryFailure> FailureList { get; } = [];

    /// <summary>Lets the threads of a run count in turn.</summary>
    internal void Update(Action<ComputeSummary> count)
    {
        lock (FailureList)
        {
            count(this);
        }
    }
}
