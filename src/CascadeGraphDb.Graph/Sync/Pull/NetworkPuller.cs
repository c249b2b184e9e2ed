using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>Part of the graph, as the engine takes it.</summary>
/// <param name="Network">Some stories, and the links among their voters.</param>
/// <param name="UserKeys">By a voter's id as text, the id as the graph has it.</param>
internal sealed record PulledNetwork(Network Network, IReadOnlyDictionary<string, object> UserKeys);

/// <summary>Pulls votes by story and friends by voter, and joins them. Several threads may use it.</summary>
internal sealed class NetworkPuller : IDisposable
{
    private readonly Session _session;
    private readonly bool _isForCompute;
    private readonly StoredTimes _voteTimes;
    private readonly StoredTimes _linkTimes;
    private readonly FriendFetcher _friends;

    /// <summary>For a compute, which may write, and fails a story whose time is in an odd unit.</summary>
    public NetworkPuller(Session session, RecentCache<FriendList> cache)
        : this(session, cache, isForCompute: true)
    {
    }

    /// <summary>For a study, which only reads, and passes over such a time.</summary>
    public NetworkPuller(Session session)
        : this(session, FriendList.NewCache(mostLinks: 0), isForCompute: false)
    {
    }

    private NetworkPuller(Session session, RecentCache<FriendList> cache, bool isForCompute)
    {
        (_session, _isForCompute) = (session, isForCompute);
        _voteTimes = StoredTimes.OfVotes(session, remember: isForCompute);
        _linkTimes = StoredTimes.OfLinks(session, remember: isForCompute);
        _friends = new FriendFetcher(session, cache, _linkTimes, Ignored);
    }

    public IgnoredInput Ignored { get; } = new();

    /// <summary>The subgraph that these stories' voters induce.</summary>
    public async Task<PulledNetwork> PullAsync(List<StoryRef> stories, CancellationToken cancellation)
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        Dictionary<string, object> keys = [];
        Dictionary<string, double> weights = [];
        await AddVotesAsync(stories, votes, keys, cancellation);
        await AddLinksAsync(keys, stories, links, weights, cancellation);
        var network = new Network(votes, links, weights);
        Ignored.Count(ignored => ignored.ParallelVotes += network.Counts.RepeatVotes);
        return new PulledNetwork(network, keys);
    }

    /// <summary>Every story, user and link, with the fans who never voted.</summary>
    public async Task<Network> PullAllAsync(
        IReadOnlyDictionary<string, IReadOnlyDictionary<string, object>> storyProperties,
        CancellationToken cancellation)
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        Dictionary<string, object> keys = [];
        Dictionary<string, double> weights = [];
        Rows listed = await _session.RunAsync("sync/pull/stories", null, cancellation);
        var rows = listed.Where(row => Values.IdText(row[0]) is not null).ToList();
        Ignored.StoriesWithoutId = listed.Count - rows.Count;
        int done = 0;
        var stories = rows.Select(row => new StoryRef(row[0]!, Values.Whole(row[1])));
        foreach (List<StoryRef> group in StoryRef.InGroups(stories))
        {
            await AddVotesAsync(group, votes, keys, cancellation);
            _session.Options.Progress?.Invoke("Reading the graph", done += group.Count, rows.Count);
        }

        foreach (var row in await _session.RunAsync("sync/pull/users", null, cancellation))
        {
            Remember(keys, row[0]);
        }

        await AddLinksAsync(keys, [], links, weights, cancellation);
        var network = new Network(votes, links, weights) { StoryProperties = storyProperties };
        Ignored.ParallelVotes = network.Counts.RepeatVotes;
        return network;
    }

    public void Dispose() => _friends.Dispose();

    /// <summary>Notes a user's key, and returns the id as text; null for a user without one.</summary>
    private static string? Remember(Dictionary<string, object> keys, object? key)
    {
        string? id = Values.IdText(key);
        if (id is not null && !keys.TryAdd(id, key!) && !keys[id].Equals(key))
        {
            throw new InputException($"Two users have the id {id}, one as text and one as an integer.");
        }

        return id;
    }

    private async Task AddVotesAsync(
        List<StoryRef> stories, VoteLog votes, Dictionary<string, object> keys, CancellationToken cancellation)
    {
        stories.ForEach(story => votes.AddStory(story.Id));
        var storyKeys = stories.Select(story => story.Key);
        foreach (var row in await _session.RunOverAsync("sync/pull/votes", storyKeys, null, cancellation))
        {
            string story = Values.IdText(row[0])!;
            await _voteTimes.SettleAsync(Values.List(row[2]), cancellation);
            foreach (var (key, time, parent) in Values.List(row[1]).Zip(Values.List(row[2]), Values.List(row[3])))
            {
                if (Remember(keys, key) is not { } user)
                {
                    Ignored.Count(ignored => ignored.VotesWithoutUserId++);
                }
                else if ((_isForCompute ? _voteTimes.Read(time) : _voteTimes.ReadOrNull(time)) is { } at)
                {
                    votes.Add(user, story, at, Values.IdText(parent));
                }
                else
                {
                    Ignored.Count(ignored => ignored.VotesWithoutTime++);
                }
            }
        }
    }

    /// <summary>Adds the links that have both ends among these users.</summary>
    private async Task AddLinksAsync(
        Dictionary<string, object> keys,
        List<StoryRef> stories,
        LinkLog links,
        Dictionary<string, double> weights,
        CancellationToken cancellation)
    {
        foreach (var chunk in keys.Chunk(5 * FriendFetcher.UsersAtOnce))
        {
            var lists = await _friends.FetchAsync(
                [.. chunk.Select(user => user.Value)], chunk.Length == keys.Count ? stories : [], cancellation);
            foreach (var (fan, key) in chunk)
            {
                FriendList friends = lists.GetValueOrDefault(key, FriendList.Empty);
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
                        links.Add(fan, friend, _linkTimes.ReadOrNull(link[1]), AlphaOf(link[2], fan, friend));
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
            : throw new InputException(
                $"The link from '{fan}' to '{friend}' has the alpha '{stored}', not a number above 0 and at most 1.");
}
