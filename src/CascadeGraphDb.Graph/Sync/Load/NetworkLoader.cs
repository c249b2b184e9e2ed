using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>Merges a network into the graph: nodes first, then links, then votes.</summary>
internal sealed class NetworkLoader
{
    private readonly Session _session;
    private readonly Network _network;
    private readonly object[] _users;
    private readonly object[] _stories;
    private readonly object[] _weighted;

    private NetworkLoader(Session session, Network network, bool integerUsers, bool integerStories)
    {
        (_session, _network) = (session, network);
        _users = NodeKeys.Of(network.UserIds, integerUsers, "user");
        _stories = NodeKeys.Of(network.StoryIds, integerStories, "story");
        _weighted = NodeKeys.Of(network.SeedWeights.Keys, integerUsers, "user");
    }

    /// <summary>Checks all that could be wrong with the network, and writes nothing.</summary>
    public static async Task<NetworkLoader> PrepareAsync(
        Session session, Network network, CancellationToken cancellation)
    {
        RefuseClashes(session.Mapping, network);
        IReadOnlyList<object?> sample = (await session.RunAsync("schema/sample-ids", null, cancellation))[0];
        return new NetworkLoader(session, network, Values.List(sample[0]) is [long], Values.List(sample[1]) is [long]);
    }

    public static void RefuseClashes(GraphMapping mapping, Network network)
    {
        string[] taken = [mapping.StoryId, .. mapping.Prefixed(OwnNames.StoryProperties)];
        var given = network.StoryProperties.Values.SelectMany(properties => properties.Keys);
        if (given.Intersect(taken).FirstOrDefault() is { } name)
        {
            throw new UnfitNetworkException(
                $"The stories' column '{name}' has the name of a property that the tool writes. "
                + "Rename it, or give a prefix for the tool's properties, such as GraphMapping.Prefix cg_.");
        }
    }

    public async Task<LoadSummary> LoadAsync(bool replace, CancellationToken cancellation)
    {
        await Replanner.AroundAsync(_session, () => MergeNodesAsync(cancellation), cancellation);
        var weights = _weighted.Zip(
            _network.SeedWeights.Values, (id, weight) => new Values { ["id"] = id, ["weight"] = weight });
        await _session.RunOverAsync("sync/load/set-weights", weights, null, cancellation);
        var links = new LinkLoader(_session, _network, _users, replace);
        var votes = new VoteLoader(_session, _network, _stories, _users, replace);
        await links.LoadAsync(cancellation);
        await votes.LoadAsync(cancellation);

        // After the votes, so that a load that was cut off still fills in the rest of the parents.
        if (replace || _network.HasStatedParents)
        {
            var voted = _stories.Where((_, story) => !_network.VotersOf(story).IsEmpty);
            var parameters = new Values { ["hasParents"] = _network.HasStatedParents };
            await _session.RunOverAsync("sync/load/note-parents", voted, parameters, cancellation);
        }

        return new LoadSummary(
            votes.CountOf(EdgeEffect.Added),
            votes.CountOf(EdgeEffect.Updated),
            links.CountOf(EdgeEffect.Added),
            links.CountOf(EdgeEffect.Updated))
        {
            VotesCorrected = votes.CountOf(EdgeEffect.Corrected),
            VotesRemoved = votes.CountOf(EdgeEffect.Removed),
        };
    }

    private async Task<Rows> MergeNodesAsync(CancellationToken cancellation)
    {
        int done = 0;
        foreach (object[] users in _users.Concat(_weighted).Chunk(20_000))
        {
            await _session.RunOverAsync("sync/load/merge-users", users, null, cancellation);
            _session.Options.Progress?.Invoke("Loading users", done += users.Length, _users.Length + _weighted.Length);
        }

        return await _session.RunOverAsync("sync/load/merge-stories", _stories.Select(StoryRow), null, cancellation);
    }

    private Values StoryRow(object key, int story) => new()
    {
        ["id"] = key,
        ["properties"] = new Values(_network.StoryProperties.GetValueOrDefault(_network.StoryIds[story])!),
    };
}
