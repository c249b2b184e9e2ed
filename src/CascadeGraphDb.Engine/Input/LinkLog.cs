namespace CascadeGraphDb.Engine;

/// <summary>Collects fan links in any order. A fan watches a friend, so influence runs from friend to fan.</summary>
public sealed class LinkLog
{
    private int _lastFan = -1;

    internal IdTable Users { get; } = new();

    internal Chunks<(int Fan, int Friend)> Rows { get; } = new();

    /// <summary>Reaches as far as the last row that has a date or an alpha, which in most networks is none.</summary>
    internal List<LinkDetail> Details { get; } = [];

    /// <summary>The links added, repeats and self-links included.</summary>
    public int Count => Rows.Count;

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
            while (Details.Count < Rows.Count)
            {
                Details.Add(default);
            }

            Details.Add(detail);
        }

        if (_lastFan < 0 || !fan.SequenceEqual(Users[_lastFan]))
        {
            _lastFan = Users.Add(fan);
        }

        Rows.Add((_lastFan, Users.Add(friend)));
    }
}
