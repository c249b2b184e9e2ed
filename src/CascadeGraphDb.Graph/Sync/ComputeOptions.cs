using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>Which active edges are written as <c>INFLUENCED</c>.</summary>
public enum InfluenceEdges
{
    /// <summary>The one from the parent with the largest phi, which makes a forest.</summary>
    Dominant,

    /// <summary>Every one.</summary>
    All,

    /// <summary>None.</summary>
    None,
}

/// <summary>What a compute looks at, and what it writes.</summary>
public sealed record ComputeOptions
{
    /// <summary>How cascades are computed.</summary>
    public CascadeOptions Cascades { get; init; } = new();

    /// <summary>The default is <see cref="InfluenceEdges.Dominant"/>.</summary>
    public InfluenceEdges Influence { get; init; }

    /// <summary>
    /// Uses the options of the graph's last compute. <see cref="Cascades"/> and <see cref="Influence"/> then serve only
    /// a graph that has had none.
    /// </summary>
    public bool KeepOptions { get; init; }

    /// <summary>
    /// Rewrites these stories, changed or not, and no others. The default is none: whichever have changed.
    /// </summary>
    public IReadOnlyList<string> Stories { get; init; } = [];

    /// <summary>Rewrites every story, changed or not.</summary>
    public bool All { get; init; }

    /// <summary>
    /// Compares every story's inputs with their fingerprint, and so finds edits that leave the counts equal.
    /// </summary>
    public bool Verify { get; init; }

    /// <summary>The part of the stories to work on. The default is all of them.</summary>
    public Shard Shard { get; init; } = Shard.Whole;

    /// <summary>How many stories' results are in memory at once. The default is one for each core.</summary>
    public int Threads { get; init => field = StoreOptions.Positive(value, "threads"); } = Environment.ProcessorCount;

    /// <summary>The bound on the cache of friend lists, in links of about 50 bytes. The default is 5 million.</summary>
    public int CachedLinks { get; init => field = StoreOptions.Positive(value, "cached links"); } = 5_000_000;

    /// <summary>What a worker keeps from one run to the next. The default, null, keeps nothing.</summary>
    public ComputeCache? Cache { get; init; }

    /// <summary>
    /// Makes a run cheap enough for every second. While the count of links is what <see cref="Cache"/> last saw, it
    /// skips the pass over all users, and writes nothing unless a story has changed. It does not retry failed stories.
    /// A count cannot see one link replaced by another, so make an ordinary run now and then.
    /// </summary>
    public bool Poll { get; init; }

    /// <summary>
    /// What went wrong earlier in the same run, such as in its load. The run is then recorded as failed.
    /// </summary>
    public string? EarlierError { get; init; }

    /// <summary>How long a worker that has died keeps others off its shard. The default is a minute.</summary>
    public TimeSpan LeaseTime
    {
        get;
        init => field = value >= TimeSpan.FromSeconds(1) && value <= TimeSpan.FromDays(1)
            ? value
            : throw new InputException("A lease must last between a second and a day.");
    } = TimeSpan.FromMinutes(1);
}
