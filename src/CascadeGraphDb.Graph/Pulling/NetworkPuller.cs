using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>A story in the graph.</summary>
/// <param name="Key">Its id as the graph has it: text or an integer.</param>
/// <param name="Votes">Its vote relationships.</param>
internal sealed record StoryRef(object Key, int Votes)
{
    /// <summary>Its id as text, which is how results name it.</summary>
    public string Id { get; } = Values.IdText(Key)!;

    /// <summary>Cuts stories into groups that are pulled and computed together.</summary>
    public static IEnumerable<List<StoryRef>> InGroups(IEnumerable<StoryRef> stories) =>
        stories.ChunkByCost(50_000, story => story.Votes + 25);
}

/// <summary>Part of the graph, as the engine takes it.</summary>
/// <param name="Network">Some stories, and the links among their voters.</param>
/// <param name="UserKeys">By a voter's id as text, the id as the graph has it.</param>
internal sealed record PulledNetwork(Network Network, IReadOnlyDictionary<string, object> UserKeys);

/// <summary>Pulls votes by story and friends by voter, and joins them. Several threads may use it.</summary>
internal sealed class NetworkPuller(Session session, long cachedLinks) : IDisposable
{
    private const int UsersAtOnce = 4000;

    private readonly FriendCache _cache = new(cachedLinks);
    private readonly SemaphoreSlim _cacheTurn = new(1);
    private readonly StoredTimes _voteTimes = new($"{session.Mapping.VoteType}.{session.Mapping.VoteTime}", session.Mapping.TimeUnit);
    private readonly StoredTimes _linkTimes = new($"{session.Mapping.LinkType}.{session.Mapping.LinkTime}", session.Mapping.TimeUnit);

    public IgnoredInput Ignored { get; } = new();

    /// <summary>The subgraph that these stories' voters induce.</summary>
    public async Task<PulledNetwork> PullAsync(List<StoryRef> stories, CancellationToken cancellation)
    {
        var (votes, links, keys, weights) = (new VoteLog(), new LinkLog(), new Dictionary<string, object>(), new Dictionary<string, double>());
        await AddVotesAsync(stories, votes, keys, cancellation);
        await AddLinksAsync(keys, links, weights, cancellation);
        var network = new Network(votes, links, weights);
        Count(ignored => ignored.ParallelVotes += network.Counts.RepeatVotes);
        return new PulledNetwork(network, keys);
    }

    /// <summary>Every story, user and link, with the fans who never voted.</summary>
    public async Task<Network> PullAllAsync(CancellationToken cancellation)
    {
        var (votes, links, keys, weights) = (new VoteLog(), new LinkLog(), new Dictionary<string, object>(), new Dictionary<string, double>());
        Rows listed = await session.RunAsync("sync/pull/stories", null, cancellation);
        var rows = listed.Where(row => Values.IdText(row[0]) is not null).ToList();
        Ignored.StoriesWithoutId = listed.Count - rows.Count;
        int done = 0;
        foreach (List<StoryRef> group in StoryRef.InGroups(rows.Select(row => new StoryRef(row[0]!, Values.Whole(row[1])))))
        {
            await AddVotesAsync(group, votes, keys, cancellation);
            session.Options.Progress?.Invoke("Reading the graph", done += group.Count, rows.Count);
        }

        foreach (var row in await session.RunAsync("sync/pull/users", null, cancellation))
        {
            Remember(keys, row[0]);
        }

        await AddLinksAsync(keys, links, weights, cancellation);
        var network = new Network(votes, links, weights)
        {
            StoryProperties = rows.Where(row => row[2] is not null).ToDictionary(
                row => Values.IdText(row[0])!,
                IReadOnlyDictionary<string, object> (row) => new Dictionary<string, object> { ["title"] = row[2]! }),
        };
        Ignored.ParallelVotes = network.Counts.RepeatVotes;
        return network;
    }

    public void Dispose() => _cacheTurn.Dispose();

    /// <summary>Notes a user's key, and returns the id as text; null for a user without one.</summary>
    private static string? Remember(Dictionary<string, object> keys, object? key) =>
        Values.IdText(key) is not { } id ? null
        : keys.TryAdd(id, key!) || keys[id].Equals(key) ? id
        : throw new InputException($"Two users have the id {id}, one as text and one as an integer.");

    private void Count(Action<IgnoredInput> add)
    {
        lock (Ignored)
        {
            add(Ignored);
        }
    }

    private async Task AddVotesAsync(
        List<StoryRef> stories, VoteLog votes, Dictionary<string, object> keys, CancellationToken cancellation)
    {
        stories.ForEach(story => votes.AddStory(story.Id));
        foreach (var row in await session.RunOverAsync("sync/pull/votes", stories.Select(story => story.Key), null, cancellation))
        {
            string story = Values.IdText(row[0])!;
            foreach (var (key, time) in Values.List(row[1]).Zip(Values.List(row[2])))
            {
                if (Remember(keys, key) is not { } user)
                {
                    Count(ignored => ignored.VotesWithoutUserId++);
                }
                else if (_voteTimes.Read(time) is { } at)
                {
                    votes.Add(user, story, at);
                }
                else
                {
                    Count(ignored => ignored.VotesWithoutTime++);
                }
            }
        }
    }

    /// <summary>Adds the links that have both ends among these users.</summary>
    private async Task AddLinksAsync(
        Dictionary<string, object> keys, LinkLog links, Dictionary<string, double> weights, CancellationToken cancellation)
    {
        foreach (var chunk in keys.Chunk(5 * UsersAtOnce))
        {
            var lists = await FriendsOfAsync([.. chunk.Select(user => user.Value)], cancellation);
            foreach (var (fan, key) in chunk)
            {
                FriendList friends = lists[key];
                foreach (string friend in friends.Ids)
                {
                    if (keys.ContainsKey(friend))
                    {
                        links.Add(fan, friend);
                    }
                }

                // A second mention of a link merges with the first.
                foreach (IReadOnlyList<object?> link in friends.Details.Select(Values.List))
                {
                    if (Values.IdText(link[0]) is { } friend && keys.ContainsKey(friend))
                    {
                        links.Add(fan, friend, _linkTimes.Read(link[1]), AlphaOf(link[2], fan, friend));
                    }
                }

                if (friends.Weight is not null)
                {
                    weights[fan] = Values.Real(friends.Weight) ?? double.NaN;
                }
            }
        }
    }

    private static double? AlphaOf(object? stored, string fan, string friend) =>
        stored is null || Values.Real(stored) is > 0 and <= 1
            ? Values.Real(stored)
            : throw new InputException($"The link from '{fan}' to '{friend}' has the alpha '{stored}', not a number above 0 and at most 1.");

    private async Task<Dictionary<object, FriendList>> FriendsOfAsync(object[] users, CancellationToken cancellation)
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

    private FriendList ReadFriends(IReadOnlyList<object?> keys, IReadOnlyList<object?> details)
    {
        string[] named = [.. keys.Select(Values.IdText).OfType<string>()], distinct = [.. named.Distinct()];
        int unreadable = details.Select(Values.List).Count(link => link[1] is not null && _linkTimes.Read(link[1]) is null);
        Count(ignored =>
        {
            ignored.LinksWithoutUserId += keys.Count - named.Length;
            ignored.ParallelLinks += named.Length - distinct.Length;
            ignored.UnreadableLinkDates += unreadable;
        });
        return new FriendList(distinct, details.Count > 0 ? details : [], null);
    }
}
