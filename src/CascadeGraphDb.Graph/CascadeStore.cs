using System.Runtime.CompilerServices;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>A graph of users, votes and their cascades, behind any <see cref="ICypherClient"/>.</summary>
/// <remarks>
/// Bad input throws <see cref="InputException"/>, and trouble with the graph <see cref="GraphException"/>.
/// </remarks>
public sealed partial class CascadeStore : IDisposable
{
    /// <summary>The version of what this release stores. A graph with a newer one is refused.</summary>
    public const int FormatVersion = 2;

    private readonly Session _session;
    private GraphInfo? _info;

    private CascadeStore(Session session, GraphInfo? info) => (_session, _info) = (session, info);

    /// <summary>The graph's names for things.</summary>
    public GraphMapping Mapping => _session.Mapping;

    /// <summary>Whether the graph has the tool's schema.</summary>
    public bool IsInstalled => _info is { Installed: true } && _info.Mapping == Mapping;

    /// <summary>The options of the graph's last compute, if there has been one.</summary>
    public CascadeOptions? LastOptions => _info?.Settings?.ToOptions();

    /// <summary>What has been asked of the graph so far.</summary>
    public GraphTraffic Traffic => _session.Connection.Log.Traffic;

    /// <summary>
    /// Reads the graph's format version and mapping, and writes nothing. The client stays the caller's to dispose.
    /// </summary>
    public static async Task<CascadeStore> OpenAsync(
        ICypherClient client, StoreOptions? options = null, CancellationToken cancellation = default)
    {
        var connection = new Connection(client, options ?? new());
        GraphInfo? info = await GraphInfo.ReadAsync(new Session(connection, new()), cancellation);
        GraphMapping stored = info?.Mapping ?? new();
        return new CascadeStore(new Session(connection, options?.Mapping?.Invoke(stored) ?? stored), info);
    }

    /// <summary>
    /// Adds the constraints and indexes, stores the mapping, and upgrades a graph of an older format. Whatever writes
    /// to the graph does this when need be.
    /// </summary>
    public async Task InstallAsync(CancellationToken cancellation = default) =>
        _info = await new Preparer(_session).RunAsync(_info, Purpose.Install, cancellation);

    /// <summary>
    /// Removes the results and the schema, and none of the input. Returns how many nodes it deleted or cleared.
    /// </summary>
    public async Task<long> UninstallAsync(CancellationToken cancellation = default)
    {
        if (_info is null)
        {
            return 0;
        }

        var installer = new Installer(new Session(_session.Connection, _info.Mapping));
        long nodes = await installer.UninstallAsync(_info, cancellation);
        _info = null;
        return nodes;
    }

    /// <summary>Merges users, links and votes into the graph, and checks their counts. It is safe to repeat.</summary>
    /// <remarks>Users who have been forgotten are passed over, with their votes and links.</remarks>
    public Task<LoadSummary> LoadAsync(Network network, CancellationToken cancellation = default) =>
        LoadAsync(network, new LoadOptions(), cancellation);

    /// <inheritdoc cref="LoadAsync(Network, CancellationToken)"/>
    public async Task<LoadSummary> LoadAsync(
        Network network, LoadOptions options, CancellationToken cancellation = default)
    {
        var filter = new NetworkFilter(_session);
        var (kept, forgotten) = await filter.WithoutForgottenAsync(network, cancellation);
        if (options.ExpiredBefore is { } before)
        {
            kept = await filter.WithoutExpiredAsync(kept, before, cancellation);
        }

        NetworkLoader loader = await NetworkLoader.PrepareAsync(_session, kept, cancellation);
        await PrepareAsync(Purpose.Load, cancellation);
        return await loader.LoadAsync(options.Replace, cancellation) with
        {
            ForgottenUsers = forgotten,
            StoriesExpired = network.StoryIds.Count - kept.StoryIds.Count,
        };
    }

    /// <summary>
    /// Stores a table's transmission rates or anomaly scores on the computed stories, or with a <c>seedId</c> the
    /// cascades, that its rows name. Returns how many it found. A story's next rewrite clears them.
    /// </summary>
    /// <typeparam name="T">What a row describes.</typeparam>
    public async Task<int> WriteFindingsAsync<T>(
        Table<T> table, IEnumerable<T> items, CancellationToken cancellation = default)
    {
        if (_info is null)
        {
            return 0;
        }

        await EnsureInstalledAsync(cancellation);
        return await FindingsWriter.WriteAsync(_session, table, items, cancellation);
    }

    /// <summary>All the input, with each story's own properties, for studies that run the engine in memory.</summary>
    public async Task<Network> ReadNetworkAsync(CancellationToken cancellation = default)
    {
        using var puller = new NetworkPuller(_session);
        var properties = await OwnProperties.ReadAsync(_session, _info, cancellation);
        Network network = await puller.PullAllAsync(properties, cancellation);
        foreach (string ignored in puller.Ignored.Describe())
        {
            _session.Options.Warn?.Invoke($"Passed over {ignored}.");
        }

        return network;
    }

    /// <summary>The stored results in ordinal order of id: of every story that has any, or of those named.</summary>
    public async IAsyncEnumerable<StoredStory> ReadResultsAsync(
        IReadOnlyCollection<string>? stories = null, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        // Another process may have upgraded the graph since it was opened.
        GraphInfo? info = _info is { IsCurrent: true } ? _info : await GraphInfo.ReadAsync(_session, cancellation);
        var columns = new StoredColumns(Mapping, info?.Claimed ?? NodeKind.Claims.ToHashSet());
        await foreach (StoredStory story in new ResultReader(_session, columns).ReadAsync(stories, cancellation))
        {
            yield return story;
        }
    }

    /// <summary>The user ids at the ends of a story's <c>INFLUENCED</c> relationships, in activation order.</summary>
    public async Task<IReadOnlyList<(string Parent, string Child)>> ReadInfluencesAsync(
        string storyId, CancellationToken cancellation = default) =>
        [.. (await _session.RunAsync("sync/read/influences", new() { ["id"] = storyId }, cancellation))
            .Select(row => ((string)row[0]!, (string)row[1]!))];

    /// <inheritdoc/>
    public void Dispose() => _session.Connection.Dispose();

    private Task EnsureInstalledAsync(CancellationToken cancellation) => PrepareAsync(Purpose.Compute, cancellation);

    private async Task PrepareAsync(Purpose purpose, CancellationToken cancellation)
    {
        if (!IsInstalled || !_info!.IsCurrent)
        {
            _info = await new Preparer(_session).RunAsync(_info, purpose, cancellation);
        }
    }
}
