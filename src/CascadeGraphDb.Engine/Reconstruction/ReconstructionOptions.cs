namespace CascadeGraphDb.Engine;

/// <summary>What one story's proof that a link exists, or does not, says about another story.</summary>
public enum LinkSharing
{
    /// <summary>
    /// A link holds for later votes, and its absence for earlier ones, which is so whether or not the results
    /// respected link dates. For tables without times it means <see cref="Always"/>.
    /// </summary>
    Dated,

    /// <summary>It holds in all stories, as it does for results that ignored link dates.</summary>
    Always,

    /// <summary>Nothing: each story stands alone.</summary>
    Never,
}

/// <summary>
/// How hard a <see cref="Reconstruction"/> tries. A value out of range throws <see cref="InputException"/>.
/// </summary>
public sealed record ReconstructionOptions
{
    /// <summary>
    /// The alpha that the results were computed with. The default is null, which reads it off each story.
    /// </summary>
    public double? Alpha
    {
        get;
        init => field = value is { } alpha ? new CascadeOptions { Alpha = alpha }.Alpha : null;
    }

    /// <summary>The most steps of one search for one voter's parents. The default is 1 million.</summary>
    public int Budget
    {
        get;
        init => field = value is > 0 and <= 100_000_000
            ? value
            : throw new InputException($"The budget must be from 1 to 100000000, not {value}.");
    } = 1_000_000;

    /// <summary>
    /// Searches get longer only while all of them together fit in this many steps. The default is 2 billion.
    /// </summary>
    public long TotalBudget
    {
        get;
        init => field = value > 0 ? value : throw new InputException($"The total budget must be above 0, not {value}.");
    } = 2_000_000_000;

    /// <summary>
    /// The default is <see cref="LinkSharing.Dated"/>. Stories that contradict it are each solved alone.
    /// </summary>
    public LinkSharing Sharing { get; init; }

    /// <summary>
    /// What the results made of stated parents. A stated edge says nothing of other stories, so results that use them
    /// share no links. The default is <see cref="ParentUse.Ignore"/>.
    /// </summary>
    public ParentUse Parents { get; init; }

    /// <summary>The <see cref="CascadeOptions.MaxDelay"/> of the results. The default is null, for none.</summary>
    public TimeSpan? MaxDelay
    {
        get;
        init => field = new CascadeOptions { MaxDelay = value }.MaxDelay;
    }

    /// <summary>The options that say which edges were active.</summary>
    internal CascadeOptions Edges => new() { Parents = Parents, MaxDelay = MaxDelay };
}
