namespace CascadeGraphDb.Graph;

public sealed partial class CascadeStore
{
    /// <summary>The <c>INFLUENCED</c> edges of the graph's last compute, if there has been one.</summary>
    public InfluenceEdges? LastInfluence => _info?.Settings?.Influence;

    /// <summary>Brings the results up to date with the input, each story whole or not at all.</summary>
    public async Task<ComputeSummary> ComputeAsync(
        ComputeOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        var changes = new ChangeFinder(_session);
        bool isNamed = options.Stories.Count > 0;
        FoundStories? found = isNamed ? await changes.FindNamedAsync(options, cancellation) : null;
        await EnsureInstalledAsync(cancellation);
        long links = await changes.CountLinksAsync(cancellation);

        // Another worker may have changed the options since this store was opened.
        GraphInfo? info = options.KeepOptions ? await GraphInfo.ReadAsync(_session, cancellation) : _info;
        var choice = SettingsChoice.Of(options, info?.Settings, hasLinks: links > 0);
        if (options.Poll && !isNamed && options.Cache?.LinksAtLastPass == links)
        {
            found = await changes.FindAsync(options, choice.Settings, cancellation);
            if (found.Changed is [] && await changes.FindDeletedAsync(options.Shard, cancellation) is [])
            {
                return new ComputeSummary(new IgnoredInput()) { StoriesUnchanged = found.InShard, WasIdle = true };
            }
        }

        ComputeSummary summary = await ComputeRun.RunAsync(_session, options, choice, found, cancellation);
        options.Cache?.LinksAtLastPass = links;
        if (!isNamed)
        {
            _info = _info! with { Settings = choice.Settings };
        }

        return summary;
    }

    /// <summary>
    /// Records, as a shard's last run, a failure outside <see cref="ComputeAsync"/>, if the graph can be reached.
    /// </summary>
    public Task RecordFailureAsync(Shard shard, string error) =>
        IsInstalled ? new RunLog(_session, shard).AbandonAsync(error, null, 0) : Task.CompletedTask;

    /// <summary>The last runs and the backlog.</summary>
    public Task<GraphStatus> ReadStatusAsync(CancellationToken cancellation = default) =>
        GraphStatus.ReadAsync(_session, _info?.Settings, cancellation);
}
