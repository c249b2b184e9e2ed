using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Hosting;

/// <summary>
/// Opens the graph for each run. A worker that polls keeps the client in between, since an embedded graph takes seconds
/// to open, and drops it after a failure, so that a mended password takes effect.
/// </summary>
internal sealed class GraphAccess(CascadeGraphOptions options, IServiceProvider services, WorkerLog log)
    : IAsyncDisposable
{
    private readonly StoreOptions _store = options.Store with { Warn = options.Store.Warn ?? log.Warning };
    private ICypherClient? _client;

    public string Name => options.Name ?? options.Server?.ToString() ?? options.Folder ?? "the graph";

    public async Task<T> UseAsync<T>(Func<CascadeStore, Task<T>> work, CancellationToken cancellation)
    {
        bool keep = false;
        try
        {
            using CascadeStore store = await CascadeStore.OpenAsync(_client ??= Connect(), _store, cancellation);
            T result = await work(store);
            keep = options.Poll is not null;
            return result;
        }
        catch (GraphException exception) when (exception.Fault == GraphFault.LeaseHeld)
        {
            keep = options.Poll is not null;
            throw;
        }
        finally
        {
            if (!keep)
            {
                await DisposeAsync();
            }
        }
    }

    public ValueTask DisposeAsync() => Interlocked.Exchange(ref _client, null)?.DisposeAsync() ?? default;

    private ICypherClient Connect() =>
        options.Client is { } client ? client(services)
        : options.Server is { } server ? new QueryApiClient(server) { Notify = log.Notice }
        : new EmbeddedClient(options.Folder!, options.Embedded with { Notify = options.Embedded.Notify ?? log.Notice });
}
