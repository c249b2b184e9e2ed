namespace CascadeGraphDb.Graph;

/// <summary>
/// A graph in a folder, with no server: the Grafeo engine in a Node process. The first statement starts that process,
/// or joins the one that another client of the same user has started. It is started again if it dies, and ends with
/// its last user. Statements may run side by side, and one that is cancelled is rolled back.
/// </summary>
/// <param name="folder">The database's folder, which is made if need be.</param>
/// <param name="options">Where Node and the engine's package are.</param>
public sealed class EmbeddedClient(string folder, EmbeddedOptions? options = null) : ICypherClient
{
    internal const string FileName = "graph.grafeo";

    private readonly Lock _gate = new();
    private CancellationTokenSource? _connecting;
    private Task<HostLink>? _link;

    /// <inheritdoc/>
    public bool IsExclusive => false;

    internal int? HostProcessId =>
        _link is { IsCompletedSuccessfully: true, Result: { HasEnded: false } link } ? link.ProcessId : null;

    /// <summary>Whether a folder holds a database.</summary>
    public static bool Exists(string folder) => Path.Exists(Path.Combine(folder, FileName));

    /// <inheritdoc/>
    public Task<CypherResult> RunAsync(CypherRequest request, CancellationToken cancellation) =>
        EngineDialect.RunAsync(request, statement => AskAsync(statement.Order, statement.Parameters, cancellation));

    /// <inheritdoc/>
    public async Task<bool> PurgeAsync(CancellationToken cancellation)
    {
        await AskAsync(new Values { ["op"] = "purge" }, default, cancellation);
        return true;
    }

    /// <summary>Leaves the graph. The last user to do so closes it, and waits for the engine to end.</summary>
    public async ValueTask DisposeAsync()
    {
        Task<HostLink>? link;
        lock (_gate)
        {
            _connecting?.Cancel();
            (link, _link, _connecting) = (_link, null, null);
        }

        await (link ?? Task.CompletedTask).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (link is not { IsCompletedSuccessfully: true })
        {
            return;
        }

        HostLink host = await link;
        bool wasOpen = !host.HasEnded;
        if (await host.LeaveAsync() is { } problem && wasOpen)
        {
            options?.Notify?.Invoke(
                $"warning: The closing checkpoint of the embedded graph in '{folder}' failed: {problem.TrimEnd('.')}. "
                + $"No commit is lost: keep {GraphFolder.Log}, which the next opening replays.");
        }
    }

    internal Task OpenAsync(CancellationToken cancellation) => Connect().WaitAsync(cancellation);

    /// <summary>Writes what is committed to a new file, which is a graph by itself.</summary>
    internal Task SaveAsync(string file, CancellationToken cancellation) =>
        AskAsync(new Values { ["op"] = "backup", ["to"] = Path.GetFullPath(file) }, default, cancellation);

    private async Task<CypherResult> AskAsync(
        Values order, ReadOnlyMemory<byte> parameters, CancellationToken cancellation)
    {
        Reply? reply = null;
        while (reply is null)
        {
            HostLink link = await Connect().WaitAsync(cancellation);
            reply = await link.AskAsync(order, parameters, cancellation);
        }

        return reply.Error switch
        {
            ("unwritable", var message) => throw new GraphException(
                GraphFault.Blocked,
                $"The embedded graph in '{folder}' could not write: {message.TrimEnd('.')}. "
                + "Check that the disk has room, and that this user may write there."),
            var (code, message) => throw new GraphException(GraphFault.Rejected, message, code),
            null => reply.Result!,
        };
    }

    /// <summary>Opening belongs to no one statement, so a short time limit cannot keep a large graph shut.</summary>
    private Task<HostLink> Connect()
    {
        lock (_gate)
        {
            if (_link is { IsCompleted: false } or { IsCompletedSuccessfully: true, Result.HasEnded: false })
            {
                return _link;
            }

            CancellationToken leaving = (_connecting ??= new()).Token;
            Task<HostLink>? ended = _link;
            return _link = Task.Run(
                async () =>
                {
                    if (ended is { IsCompletedSuccessfully: true })
                    {
                        await (await ended).LeaveAsync();
                    }

                    return await new HostFinder(folder, options ?? new()).ConnectAsync(leaving);
                },
                CancellationToken.None);
        }
    }
}
