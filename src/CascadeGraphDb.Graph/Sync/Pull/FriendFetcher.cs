namespace CascadeGraphDb.Graph;

/// <summary>Gets users' friend lists from the cache, or else from the graph. Callers take turns.</summary>
internal sealed class FriendFetcher(Session session, long cachedLinks, StoredTimes linkTimes, IgnoredInput ignored)
    : IDisposable
{
    public const int UsersAtOnce = 4000;

    private readonly FriendCache _cache = new(cachedLinks);
    private readonly SemaphoreSlim _cacheTurn = new(1);

    public async Task<Dictionary<object, FriendList>> FetchAsync(object[] users, CancellationToken cancellation)
    {
        await _cacheTurn.WaitAsync(cancellation);
        try
        {
            var lists = new Dictionary<object, FriendList>(users.Length);
            List<object> missing = [];
            foreach (object user in users)
            {
                FriendList? known = _cache.Find(user);
                lists[user] = known ?? FriendList.Empty;
                if (known is null)
                {
                    missing.Add(user);
                }
            }

            foreach (object[] chunk in missing.Chunk(UsersAtOnce))
            {
                foreach (var row in await session.RunOverAsync("sync/pull/friends", chunk, null, cancellation))
                {
                    lists[row[0]!] = ReadFriends(Values.List(row[1]), Values.List(row[2]));
                }

                foreach (var row in await session.RunOverAsync("sync/pull/weights", chunk, null, cancellation))
                {
                    lists[row[0]!] = lists[row[0]!] with { Weight = row[1] };
                }
            }

            missing.ForEach(user => _cache.Add(user, lists[user]));
            return lists;
        }
        finally
        {
            _cacheTurn.Release();
        }
    }

    public void Dispose() => _cacheTurn.Dispose();

    private FriendList ReadFriends(IReadOnlyList<object?> keys, IReadOnlyList<object?> details)
    {
        string[] named = [.. keys.Select(Values.IdText).OfType<string>()];
        string[] distinct = [.. named.Distinct()];
        int unreadable = details.Select(Values.List)
            .Count(link => link[1] is not null && linkTimes.Read(link[1]) is null);
        ignored.Count(counts =>
        {
            counts.LinksWithoutUserId += keys.Count - named.Length;
            counts.ParallelLinks += named.Length - distinct.Length;
            counts.UnreadableLinkDates += unreadable;
        });
        return new FriendList(distinct, details.Count > 0 ? details : [], null);
    }
}
