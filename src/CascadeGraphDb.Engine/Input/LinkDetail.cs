using System.Globalization;

namespace CascadeGraphDb.Engine;

/// <summary>What a link may say besides its two ends. The default says nothing.</summary>
public readonly record struct LinkDetail
{
    // Zero stands for "none" in both, which keeps the struct at 16 bytes.
    private readonly long _sincePastEarliest;
    private readonly double _alpha;

    /// <summary>Checks and keeps a link's date and alpha.</summary>
    /// <exception cref="InputException">The alpha is not in (0, 1].</exception>
    public LinkDetail(long? since, double? alpha)
    {
        if (alpha is not (null or (> 0 and <= 1)))
        {
            throw new InputException(string.Create(
                CultureInfo.InvariantCulture, $"A link's alpha must be above 0 and at most 1, not {alpha}."));
        }

        _sincePastEarliest = since - Instant.Earliest + 1 ?? 0;
        _alpha = alpha ?? 0;
    }

    /// <summary>The <see cref="Instant"/> at which the link was made, if known.</summary>
    public long? Since => _sincePastEarliest == 0 ? null : _sincePastEarliest + Instant.Earliest - 1;

    /// <summary>The link's own transmission rate, if it has one.</summary>
    public double? Alpha => _alpha == 0 ? null : _alpha;

    /// <summary>Joins two mentions of one link, in either order: the earlier date and the larger alpha.</summary>
    public LinkDetail Merge(LinkDetail other) => new(
        Since is null || other.Since < Since ? other.Since : Since,
        _alpha >= other._alpha ? Alpha : other.Alpha);
}
