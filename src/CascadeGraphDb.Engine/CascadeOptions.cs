using System.Globalization;

namespace CascadeGraphDb.Engine;

/// <summary>When two voters' phi vectors count as equal.</summary>
public enum TierRule
{
    /// <summary>They are equal as polynomials in alpha, so tiers do not depend on alpha.</summary>
    Polynomial,

    /// <summary>They have equal values at this alpha, which is the paper's literal reading.</summary>
    Literal,
}

/// <summary>What is made of the parents that votes name.</summary>
public enum ParentUse
{
    /// <summary>Fan links alone give the active edges.</summary>
    Ignore,

    /// <summary>A voter with a usable parent has that one active edge. The others use fan links.</summary>
    Stated,

    /// <summary>Fan links come first. A usable parent counts for a voter who would otherwise be a seed.</summary>
    Fallback,
}

/// <summary>Which of a voter's parents is the dominant one, whom the tree measures and the delay follow.</summary>
public enum ParentRule
{
    /// <summary>The parent with the largest phi, the earliest on a tie.</summary>
    Phi,

    /// <summary>The last parent in activation order.</summary>
    Latest,

    /// <summary>The first parent in activation order.</summary>
    Earliest,
}

/// <summary>How cascades are computed. A value out of range throws <see cref="InputException"/>.</summary>
public sealed record CascadeOptions
{
    /// <summary>The transmission rate of links that have none of their own, in (0, 1]. The default is 0.5.</summary>
    public double Alpha
    {
        get;
        init => field = value is > 0 and <= 1 ? value : throw new InputException(
            string.Create(CultureInfo.InvariantCulture, $"Alpha must be above 0 and at most 1, not {value}."));
    } = 0.5;

    /// <summary>When voters share a tier. The default is <see cref="TierRule.Polynomial"/>.</summary>
    public TierRule Tiers { get; init; }

    /// <summary>Whether to ignore a link made after the fan's vote. The default is false.</summary>
    public bool RespectLinkDates { get; init; }

    /// <summary>
    /// A story with more phi components than this gets its totals only, and is marked with
    /// <see cref="StorySummary.VectorsOmitted"/>. The default is 50 million, which take about 2 GB.
    /// </summary>
    public int MaxPhiComponents
    {
        get;
        init => field = value > 0 ? value : throw new InputException("The limit on phi components must be above 0.");
    } = 50_000_000;

    /// <summary>
    /// What is made of stated parents. The default is null, which leaves it to <see cref="ResolveParents"/>.
    /// </summary>
    public ParentUse? Parents { get; init; }

    /// <summary>
    /// A fan link is an active edge only if the fan voted at most this long after the friend. It does not bind a
    /// stated edge. The default is null, for no limit.
    /// </summary>
    public TimeSpan? MaxDelay
    {
        get;
        init => field = value < TimeSpan.Zero
            ? throw new InputException("CascadeOptions.MaxDelay cannot be negative.")
            : value;
    }

    /// <summary>Which parent is dominant. The default is <see cref="ParentRule.Phi"/>.</summary>
    public ParentRule ParentRule { get; init; }

    /// <summary>How many of a story's first votes make its early growth signatures. The default is 100.</summary>
    public int EarlyVotes
    {
        get;
        init => field = value > 0 ? value : throw new InputException("CascadeOptions.EarlyVotes must be above 0.");
    } = GrowthSignature.EarlyVotes;

    /// <summary><see cref="MaxDelay"/> in the unit of an <see cref="Instant"/>.</summary>
    internal long LongestDelay => MaxDelay?.Ticks / TimeSpan.TicksPerMicrosecond ?? long.MaxValue;

    /// <summary>False keeps every vector sparse and every sum scalar, to measure and test the vector path.</summary>
    internal bool Vectorize { get; init; } = true;

    /// <summary><see cref="Parents"/> if it is set. If not, stated parents count where there are no links.</summary>
    public ParentUse ResolveParents(bool hasFanLinks) => Parents ?? (hasFanLinks ? ParentUse.Ignore : ParentUse.Stated);
}
