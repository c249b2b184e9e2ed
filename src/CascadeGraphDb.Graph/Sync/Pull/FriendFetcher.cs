namespace CascadeGraphDb.Graph;

/// <summary>Gets users' friend lists from the cache, or else from the graph. Callers take turns.</summary>
internal sealed class FriendFetcher(
    Session session, RecentCache<FriendList> cache, StoredTimes linkTimes, IgnoredInput ignored) : IDisposable
{
    public const int UsersAtOnce = 4000;

    private readonly SemaphoreSlim _cacheTurn = new(1);

    /// <param name="users">The users' keys.</param>
    /// <param name="stories">Stories whose voters are just these users, or none.</param>
    /// <param name="cancellation">Stops the waiting.</param>
    public async Task<Dictionary<object, FriendList>> FetchAsync(
        object[] users, List<StoryRef> stories, CancellationToken cancellation)
    {
        await _cacheTurn.WaitAsync(cancellation);
        try
        {
            var lists = new Dictionary<object, FriendList>(users.Length);
            foreach (object user in users)
            {
                if (cache.Find(user) is { } known)
                {
                    lists[user] = known;
                }
            }

            if (lists.Count == 0)
            {
                await PullAsync("sync/pull/friends-of-voters", stories.Select(story => story.Key), lists, cancellation);
            }

            foreach (object[] chunk in Array.FindAll(users, user => !lists.ContainsKey(user)).Chunk(UsersAtOnce))
            {
                await PullAsync("sync/pull/friends", chunk, lists, cancellation);
            }

            return lists;
        }
        finally
        {
            _cacheTurn.Release();
        }
    }

    public void Dispose() => _cacheTurn.Dispose();

    private async Task PullAsync(
        string name, IEnumerable<object> keys, Dictionary<object, FriendList> lists, CancellationToken cancellation)
    {
        Rows rows = await session.RunOverAsync(name, keys, null, cancellation);
        var dates = rows.SelectMany(row => Values.List(row[2])).Select(link => Values.List(link)[1]);
        await linkTimes.SettleAsync(dates, cancellation);
        foreach (var row in rows)
        {
            if (row[0] is string or long && !lists.ContainsKey(row[0]!))
            {
                cache.Add(row[0]!, lists[row[0]!] = ReadFriends(Values.List(row[1]), Values.List(row[2]), row[3]));
            }
        }
    }

    private FriendList ReadFriends(IReadOnlyList<object?> keys, IReadOnlyList<object?> details, object? weight)
    {
        string[] named = [.. keys.Select(Values.IdText).OfType<string>()];
        string[] distinct = [.. named.Distinct()];
        int unreadable = details.Select(Values.List)
            .Count(link => link[1] is not null && linkTimes.ReadOrNull(link[1]) is null);
        ignored.Count(counts =>
        {
            counts.LinksWithoutUserId += keys.Count - named.Length;
            counts.ParallelLinks += named.Length - distinct.Length;
            counts.UnreadableLinkDates += unreadable;
        });
        return new FriendList(distinct, details.Count > 0 ? details : [], weight);
    }
}
