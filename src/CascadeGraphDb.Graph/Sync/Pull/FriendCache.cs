namespace CascadeGraphDb.Graph;

/// <summary>What the graph says of one user.</summary>
/// <param name="Ids">The friends, without repeats.</param>
/// <param name="Details">Those of their links that have a date or an alpha, as <c>[id, since, alpha]</c>.</param>
/// <param name="Weight">The user's seed weight as it is stored, if there is one.</param>
internal sealed record FriendList(string[] Ids, IReadOnlyList<object?> Details, object? Weight)
{
    public static FriendList Empty { get; } = new([], [], null);

    /// <summary>Roughly its memory, in links.</summary>
    public int Cost => 3 + Ids.Length + (4 * Details.Count);
}

/// <summary>
/// Keeps the friend lists in recent use, up to a bound. When the newer half is full the older half is dropped, which
/// needs no bookkeeping for each use. It serves one caller at a time.
/// </summary>
internal sealed class FriendCache(long mostLinks)
{
    private Dictionary<object, FriendList> _newer = [];
    private Dictionary<object, FriendList> _older = [];
    private long _newerCost;

    public FriendList? Find(object user)
    {
        if (!_newer.TryGetValue(user, out FriendList? friends) && _older.Remove(user, out friends))
        {
            Add(user, friends);
        }

        return friends;
    }

    public void Remove(object user)
    {
        _older.Remove(user);
        _newerCost -= _newer.Remove(user, out FriendList? friends) ? friends.Cost : 0;
    }

    public void Clear() => (_older, _newer, _newerCost) = ([], [], 0);

    public void Add(object user, FriendList friends)
    {
        if (_newerCost + friends.Cost > mostLinks / 2)
        {
            (_older, _newer, _newerCost) = (_newer, [], 0);
        }

        _newer[user] = friends;
        _newerCost += friends.Cost;
    }
}
