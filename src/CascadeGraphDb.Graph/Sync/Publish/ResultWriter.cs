namespace CascadeGraphDb.Graph;

/// <summary>
/// Sends stories' changes in batches of a bounded size, whatever the size of a story. A first write that fits a batch
/// is one statement. Any other is staged out of sight, and then published.
/// </summary>
/// <param name="session">The graph.</param>
/// <param name="owner">The parameter that names this run.</param>
/// <param name="userKeys">By a voter's id as text, the id as the graph has it.</param>
/// <param name="published">Told the id of each story that the graph says it has taken.</param>
internal sealed class ResultWriter(
    Session session, Values owner, IReadOnlyDictionary<string, object> userKeys, Action<string> published) : IDisposable
{
    private readonly ItemWriter _items = new(userKeys);
    private readonly GuardedBatches _activations = new(session, "sync/write/stage-activations", owner);
    private readonly GuardedBatches _cascades = new(session, "sync/write/stage-cascades", owner);
    private readonly List<Waiting> _toCreate = [];
    private readonly List<Waiting> _toPublish = [];
    private long _bytesToCreate;

    /// <summary>Whether to stage even a story that fits a batch, so that it can be cut smaller.</summary>
    public bool AlwaysStages { get; init; }

    /// <summary>The last of the story may wait for <see cref="FlushAsync"/>.</summary>
    public async Task WriteAsync(StoryChange change, CancellationToken cancellation)
    {
        int cost = 10 + change.Written;
        bool mayCreate = change.IsFirst && !AlwaysStages && cost <= session.BatchItems;
        if (mayCreate && StoryRows.ToCreate(change, _items, session.BatchBytes) is { } whole)
        {
            if (_bytesToCreate + whole.Length > session.BatchBytes)
            {
                await CreateAsync(cancellation);
            }

            _toCreate.Add(new(whole, cost));
            _bytesToCreate += whole.Length;
            return;
        }

        await StageAsync(change, cancellation);
        cost += change.Activations.Lost.Count + change.Cascades.Lost.Count + (int)(change.CopiedComponents / 10);
        _toPublish.Add(new(StoryRows.ToPublish(change), cost));
    }

    public async Task FlushAsync(CancellationToken cancellation)
    {
        await CreateAsync(cancellation);
        await _activations.FlushAsync(cancellation);
        await _cascades.FlushAsync(cancellation);
        var parameters = new Values(owner) { ["cascadeFindings"] = StoryRows.Blank(OwnNames.CascadeFindings) };
        await SendAsync("sync/write/publish-stories", _toPublish, parameters, cancellation);
    }

    public void Dispose()
    {
        _items.Dispose();
        _activations.Dispose();
        _cascades.Dispose();
    }

    private async Task CreateAsync(CancellationToken cancellation)
    {
        await SendAsync("sync/write/create-stories", _toCreate, new Values(owner), cancellation);
        _bytesToCreate = 0;
    }

    private async Task StageAsync(StoryChange change, CancellationToken cancellation)
    {
        _activations.StartOwner(change.StoryId, 0);
        foreach (int member in change.Activations.Written)
        {
            _items.WriteActivation(_activations.Writer, change, member);
            await _activations.EndItemAsync(cancellation);
        }

        _cascades.StartOwner(change.StoryId, 0);
        foreach (int cascade in change.Cascades.Written)
        {
            ItemWriter.WriteCascade(_cascades.Writer, change, cascade);
            await _cascades.EndItemAsync(cancellation);
        }
    }

    private async Task SendAsync(
        string statement, List<Waiting> stories, Values parameters, CancellationToken cancellation)
    {
        parameters["storyFindings"] = session.Mapping.Cleared(OwnNames.StoryFindings);
        Rows taken = await session.RunOverAsync(
            statement, stories.Select(story => (object)story.Row), parameters, cancellation, at => stories[at].Cost);
        stories.Clear();
        foreach (var row in taken)
        {
            published((string)row[0]!);
        }
    }

    /// <summary>A story's row, and the nodes that its transaction touches.</summary>
    private readonly record struct Waiting(ReadOnlyMemory<byte> Row, int Cost);
}
