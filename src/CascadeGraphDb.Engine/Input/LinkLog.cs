namespace CascadeGraphDb.Engine;

/// <summary>Collects fan links in any order. A fan watches a friend, so influence runs from friend to fan.</summary>
public sealed class LinkLog
{
    internal IdTable Users => Ends.Table;

    /// <summary>The fan and then the friend of each link. Every chunk of them has an even length.</summary>
    internal IdQueue Ends { get; } = new();

    /// <summary>Reaches as far as the last row that has a date or an alpha, which in most networks is none.</summary>
    internal List<LinkDetail> Details { get; } = [];

    /// <summary>The links added, repeats and self-links included.</summary>
    public int Count { get; private set; }

    /// <summary>Adds a link.</summary>
    /// <param name="fan">The user who watches.</param>
    /// <param name="friend">The user who is watched.</param>
    /// <param name="since">The <see cref="Instant"/> at which the link was made, if known.</param>
    /// <param name="alpha">The link's own transmission rate in (0, 1], if it has one.</param>
    public void Add(ReadOnlySpan<char> fan, ReadOnlySpan<char> friend, long? since = null, double? alpha = null)
    {
        if (since is not null || alpha is not null)
        {
            var detail = new LinkDetail(since, alpha);
            while (Details.Count < Count)
            {
                Details.Add(default);
            }

            Details.Add(detail);
        }

        Ends.Add(fan);
        Ends.Add(friend);
        Count++;
    }
}
