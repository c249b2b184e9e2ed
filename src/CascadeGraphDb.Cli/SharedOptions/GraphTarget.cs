using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>A graph that the options name, not yet opened.</summary>
internal sealed record GraphTarget
{
    /// <summary>Null for the embedded graph.</summary>
    public Neo4jServer? Server { get; init; }

    public required string Folder { get; init; }

    public required EmbeddedOptions Embedded { get; init; }

    public required StoreOptions Options { get; init; }

    public string? TraceFile { get; init; }

    /// <summary>Whether the trace goes after what the file holds, as for a worker's later runs.</summary>
    public bool AppendTrace { get; init; }

    /// <summary>For verbs that only read: a mistyped folder must not become a new, empty graph.</summary>
    public GraphTarget Existing() => Server is not null || EmbeddedClient.Exists(Folder)
        ? this
        : throw new InputException(
            $"There is no graph in '{Folder}'. Run sync first, or name another with --db or --uri.");

    /// <summary>Opens the graph for as long as the work takes, with progress bars if someone is watching.</summary>
    public Task<T> UseAsync<T>(Terminal terminal, Func<CascadeStore, Task<T>> work, CancellationToken cancellation) =>
        terminal.WithProgressAsync(
            show => (this with { Options = Options with { Progress = show.Invoke } }).UseAsync(work, cancellation));

    /// <summary>Opens the graph for as long as the work takes.</summary>
    public async Task<T> UseAsync<T>(Func<CascadeStore, Task<T>> work, CancellationToken cancellation)
    {
        await using FileStream? trace = OpenTrace();
        await using ICypherClient client = Connect();
        using CascadeStore store = await CascadeStore.OpenAsync(client, Options with { Trace = trace }, cancellation);
        return await work(store);
    }

    /// <summary>A new client, which the caller disposes of.</summary>
    public ICypherClient Connect() =>
        Server is null ? new EmbeddedClient(Folder, Embedded) : BoltSupport.Connect(Server, Embedded.Notify);

    public override string ToString() => Server?.ToString() ?? Folder;

    public FileStream? OpenTrace()
    {
        try
        {
            FileMode mode = AppendTrace ? FileMode.Append : FileMode.Create;
            return TraceFile is null ? null : new(TraceFile, mode, FileAccess.Write, FileShare.Read);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"--trace cannot be written: {exception.Message}", exception);
        }
    }
}
