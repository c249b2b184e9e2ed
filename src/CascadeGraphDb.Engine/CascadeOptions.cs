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

    /// <summary>False keeps every vector sparse and every sum scalar, to measure and test the vector path.</summary>
    internal bool Vectorize { get; init; } = true;
}
