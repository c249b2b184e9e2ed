namespace CascadeGraphDb.Graph;

/// <summary>
/// What a worker keeps from one compute to the next: the friends of recent stories' voters, and the count of links that
/// a poll compares. It checks itself against the graph. Give it to one run at a time, on one graph.
/// </summary>
/// <param name="mostLinks">Its bound, in links of about 50 bytes.</param>
public sealed class ComputeCache(int mostLinks = 5_000_000)
{
    /// <summary>The graph's count of changes to links, as far as the friend lists reflect it.</summary>
    private long _linkChanges;

    internal FriendCache Friends { get; } = new(StoreOptions.Positive(mostLinks, "cached links"));

    /// <summary>The count of links before the last pass over all users.</summary>
    internal long? LinksAtLastPass { get; set; }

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
            _linkChanges = linkChanges;
        }
    }
}
