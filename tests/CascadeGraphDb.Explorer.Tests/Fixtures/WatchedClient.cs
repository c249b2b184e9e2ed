using System.Collections.Concurrent;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Explorer.Tests;

/// <summary>Notes what is sent to a graph, and can pretend that the graph is gone.</summary>
internal sealed class WatchedClient : ICypherClient
{
    private ICypherClient _inner;

    public ConcurrentQueue<CypherRequest> Sent { get; } = [];

    public GraphException? Fault { get; set; }

    public bool IsExclusive => _inner.IsExclusive;

    public ICypherClient Around(ICypherClient inner)
    {
        _inner = inner;
        return this;
    }

    public Task<CypherResult> RunAsync(CypherRequest request, CancellationToken cancellation)
    {
        Sent.Enqueue(request);
        return Fault is null ? _inner.RunAsync(request, cancellation) : Task.FromException<CypherResult>(Fault);
    }

    public ValueTask DisposeAsync() => default;
}
