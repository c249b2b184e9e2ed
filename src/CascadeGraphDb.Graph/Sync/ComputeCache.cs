namespace CascadeGraphDb.Graph;

/// <summary>
/// What a worker keeps from one compute to the next: recent stories' voters and their friends, and the count of links
/// that a poll compares. It checks itself against the graph. Give it to one run at a time, on one graph.
/// </summary>
/// <param name="mostLinks">Its bound, in links of about 50 bytes.</param>
public sealed class ComputeCache(int mostLinks = 5_000_000)
{
    private readonly RecentCache<HashSet<string>> _voters = new(mostLinks / 10, voters => 3 + voters.Count);

    /// <summary>The graph's count of changes to links, as far as the friend lists reflect it.</summary>
    private long _linkChanges;

    internal RecentCache<FriendList> Friends { get; } =
        FriendList.NewCache(StoreOptions.Positive(mostLinks, "cached links"));

    /// <summary>The count of links before the last pass over all users.</summary>
    internal long? LinksAtLastPass { get; set; }

    /// <summary>Remembers a story's voters, and returns those that it had the last time. Any thread may ask.</summary>
    internal HashSet<string>? Exchange(string story, HashSet<string> voters)
    {
        lock (_voters)
        {
            HashSet<string>? earlier = _voters.Find(story);
            _voters.Add(story, voters);
            return earlier;
        }
    }

    /// <summary>Drops the lists that this worker's own pass found changed, and counted as one change.</summary>
    internal void Drop(IEnumerable<object> users)
    {
        _linkChanges++;
        foreach (object user in users)
        {
            Friends.Remove(user);
        }
    }

    /// <summary>Drops every list if anyone else has counted a change, since there is no telling whose it was.</summary>
    internal void CatchUp(long linkChanges)
    {
        if (linkChanges != _linkChanges)
        {
            Friends.Clear();
            _voters.Clear();
            _linkChanges = linkChanges;
        }
    }
}
