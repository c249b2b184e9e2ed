namespace CascadeGraphDb.Graph;

public sealed partial class CascadeStore
{
    /// <summary>Brings the results up to date with the input, each story whole or not at all.</summary>
    public async Task<ComputeSummary> ComputeAsync(
        ComputeOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        List<Candidate>? named = options.Stories.Count == 0
            ? null
            : await new ChangeFinder(_session).FindNamedAsync(options.Stories, cancellation);
        await EnsureInstalledAsync(cancellation);
        ComputeSummary summary = await ComputeRun.RunAsync(_session, options, named, cancellation);
        if (named is null)
        {
            _info = _info! with { Settings = ResultSettings.Of(options.Cascades, options.Influence) };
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
