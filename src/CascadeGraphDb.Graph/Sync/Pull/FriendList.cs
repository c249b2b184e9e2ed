namespace CascadeGraphDb.Graph;

/// <summary>What the graph says of one user.</summary>
/// <param name="Ids">The friends, without repeats.</param>
/// <param name="Details">Those of their links that have a date or an alpha, as <c>[id, since, alpha]</c>.</param>
/// <param name="Weight">The user's seed weight as it is stored, if there is one.</param>
internal sealed record FriendList(string[] Ids, IReadOnlyList<object?> Details, object? Weight)
{
    public static FriendList Empty { get; } = new([], [], null);

    /// <summary>A cache whose bound is roughly its memory, in links.</summary>
    public static RecentCache<FriendList> NewCache(long mostLinks) =>
        new(mostLinks, friends => 3 + friends.Ids.Length + (4 * friends.Details.Count));
}
