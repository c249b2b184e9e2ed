using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>
/// A graph in a folder, with no server: the Grafeo engine in a Node child process. The child starts with the first
/// statement, is started again if it dies, and never outlives this process.
/// </summary>
/// <param name="folder">The database's folder, which is made if need be.</param>
/// <param name="options">Where Node and the engine's package are.</param>
public sealed class EmbeddedClient(string folder, EmbeddedOptions? options = null) : ICypherClient
{
    private const string FileName = "graph.grafeo";

    /// <summary>A statement can be stopped only by killing the engine, so it first gets this long to finish.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    private readonly EmbeddedOptions _options = options ?? new();
    private readonly SemaphoreSlim _turn = new(1);
    private HostProcess? _host;

    /// <inheritdoc/>
    public bool IsExclusive => true;

    internal int? HostProcessId => _host?.Id;

    /// <summary>Whether a folder holds a database.</summary>
    public static bool Exists(string folder) => Path.Exists(Path.Combine(folder, FileName));

    /// <inheritdoc/>
    public async Task<CypherResult> RunAsync(CypherRequest request, CancellationToken cancellation)
    {
        var fields = new Values { ["statement"] = request.Statement, ["parameters"] = request.Parameters };
        var line = CypherJson.Encode(fields);
        await _turn.WaitAsync(cancellation);
        Reply reply;
        try
        {
            _host ??= await OpenAsync(cancellation);
            Task<Reply> asked = _host.AskAsync(line);
            await ((Task)asked.WaitAsync(cancellation)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            reply = await asked.WaitAsync(Grace, CancellationToken.None);
        }
        catch (Exception exception) when (exception is GraphException or TimeoutException)
        {
            _host?.Dispose();
            _host = null;
            cancellation.ThrowIfCancellationRequested();
            throw;
        }
        finally
        {
            _turn.Release();
        }

        return reply.Error is var (code, message)
            ? throw new GraphException(GraphFault.Rejected, message, code)
            : reply.Result!;
    }

    /// <summary>Closes the database, and waits for the child to end.</summary>
    public async ValueTask DisposeAsync()
    {
        using HostProcess? host = Interlocked.Exchange(ref _host, null);
        await (host?.CloseAsync() ?? Task.CompletedTask);
    }

    private async Task<HostProcess> OpenAsync(CancellationToken cancellation)
    {
        if (File.Exists(folder))
        {
            throw new InputException($"The embedded graph needs a folder, and '{folder}' is a file.");
        }

        string script = await HostPackage.PrepareAsync(_options, cancellation);
        string file = Path.Combine(Directory.CreateDirectory(folder).FullName, FileName);
        var host = new HostProcess(_options.Node, script, file);
        try
        {
            Reply opened = await host.ReadAsync().WaitAsync(cancellation);
            return opened.Error is not var (_, message) ? host : throw new GraphException(
                GraphFault.Blocked,
                message.Contains("cannot be locked", StringComparison.Ordinal)
                    ? $"The embedded graph in '{folder}' is in use by another process. "
                        + "Wait for it, or use another folder."
                    : $"Cannot open the embedded graph in '{folder}': {message.Split('\n')[0]}");
        }
        catch
        {
            host.Dispose();
            throw;
        }
    }
}
