namespace CascadeGraphDb.Graph;

/// <summary>What was passed over in the part of the graph that a run read.</summary>
public sealed class IgnoredInput
{
    private readonly Lock _turn = new();

    internal IgnoredInput()
    {
    }

    /// <summary>Stories whose id is missing, or is neither text nor an integer.</summary>
    public long StoriesWithoutId { get; internal set; }

    /// <summary>Votes by a user without such an id.</summary>
    public long VotesWithoutUserId { get; internal set; }

    /// <summary>Votes whose time is missing or unreadable.</summary>
    public long VotesWithoutTime { get; internal set; }

    /// <summary>Later votes by the same user on the same story.</summary>
    public long ParallelVotes { get; internal set; }

    /// <summary>Links to a user without an id.</summary>
    public long LinksWithoutUserId { get; internal set; }

    /// <summary>Further links between the same two users.</summary>
    public long ParallelLinks { get; internal set; }

    /// <summary>Link dates that were unreadable, and so count as unknown.</summary>
    public long UnreadableLinkDates { get; internal set; }

    /// <summary>A phrase for each count that is not 0.</summary>
    public IEnumerable<string> Describe() => new (long Count, string What)[]
    {
        (StoriesWithoutId, "stories without an id"),
        (VotesWithoutUserId, "votes by a user without an id"),
        (VotesWithoutTime, "votes without a readable time"),
        (ParallelVotes, "repeated votes"),
        (LinksWithoutUserId, "links to a user without an id"),
        (ParallelLinks, "parallel links"),
        (UnreadableLinkDates, "unreadable link dates"),
    }.Where(entry => entry.Count > 0).Select(entry => $"{entry.What}: {entry.Count}");

    /// <summary>Adds to the counts, from any thread.</summary>
    internal void Count(Action<IgnoredInput> add)
    {
        lock (_turn)
        {
            add(this);
        }
    }
}
