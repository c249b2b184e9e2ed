using System.Collections.Immutable;
using System.Text;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Talks to Neo4j 5.26 or later through its Query API, over HTTP or HTTPS. Given a Bolt address, it finds the same
/// server's Query API before the first statement.
/// </summary>
public sealed class QueryApiClient : ICypherClient
{
    /// <summary>A parameter that no statement reads, by which a request is found among the server's.</summary>
    private const string Tag = "cascadeRequest";

    private static readonly TimeSpan EndingPatience = TimeSpan.FromSeconds(2);
    private static readonly Statement EndAbandoned = Statement.Load("client/end-abandoned", new GraphMapping());

    private readonly Neo4jServer _server;
    private readonly HttpRoute _route;
    private readonly string _id = Guid.NewGuid().ToString("N")[..12];
    private int _isVerified;

    /// <summary>Sent with every request, so that each member of a cluster waits until it has our writes.</summary>
    private ImmutableHashSet<string> _bookmarks = [];

    /// <summary>Prepares to talk to a server. Nothing is sent until a statement is run.</summary>
    /// <param name="server">The server.</param>
    /// <param name="handler">Replaces the network, with its proxy and certificates. This client disposes of it.</param>
    public QueryApiClient(Neo4jServer server, HttpMessageHandler? handler = null) =>
        (_server, _route) = (server, HttpRoute.Own(server, handler));

    private QueryApiClient(HttpRoute route, Neo4jServer server) => (_server, _route) = (server, route);

    /// <summary>Told, in one line, where the Query API of a Bolt address was found.</summary>
    public Action<string>? Notify { get; set; }

    /// <inheritdoc/>
    public bool IsExclusive => false;

    /// <summary>
    /// Talks to a server through the caller's own client, which is neither changed nor disposed of. Its proxy,
    /// certificates and time-out apply.
    /// </summary>
    public static QueryApiClient Using(HttpClient http, Neo4jServer server) =>
        new(HttpRoute.Borrowed(server, http), server);

    /// <inheritdoc/>
    public async Task<CypherResult> RunAsync(CypherRequest request, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        await VerifyAsync(cancellation);
        string? tag = request.Timeout is null ? null : TagOf(request);
        try
        {
            return await PostAsync(request, tag, cancellation);
        }
        catch (Exception exception) when (
            tag is not null
            && exception is OperationCanceledException or GraphException { IsTimeout: true, Code: null })
        {
            await EndAsync(tag, request.ReadOnly);
            throw;
        }
    }

    /// <inheritdoc/>
    public ValueTask DisposeAsync()
    {
        _route.Dispose();
        return ValueTask.CompletedTask;
    }

    private static ReadOnlyMemory<byte> Tagged(ReadOnlyMemory<byte> parameters, string tag)
    {
        ReadOnlySpan<byte> rest = parameters.Span.Trim((byte)' ')[1..].TrimStart((byte)' ');
        return (byte[])[.. Encoding.UTF8.GetBytes($"{{\"{Tag}\":\"{tag}\"{(rest[0] == '}' ? "" : ",")}"), .. rest];
    }

    private static ReadOnlyMemory<byte> Body(CypherRequest request, string? tag, ImmutableHashSet<string> bookmarks)
    {
        var body = new Values
        {
            ["statement"] = request.Statement,
            ["parameters"] = tag is null ? request.Parameters : Tagged(request.Parameters, tag),
            ["bookmarks"] = bookmarks.IsEmpty ? null : bookmarks,
            ["accessMode"] = request.ReadOnly || request.EnforceReadOnly ? "READ" : null,
            ["includeCounters"] = request.CountChanges ? true : null,
            ["maxExecutionTime"] = request.Timeout is { } limit ? (int)Math.Ceiling(limit.TotalSeconds) : null,
        };
        return CypherJson.Encode(body.Where(field => field.Value is not null));
    }

    /// <summary>Every try of a request has the same, so ending one also ends any whose connection was lost.</summary>
    private string TagOf(CypherRequest request)
    {
        var hash = default(HashCode);
        hash.Add(request.Statement);
        hash.AddBytes(request.Parameters.Span);
        return $"{_id}{hash.ToHashCode():x8}";
    }

    private async Task VerifyAsync(CancellationToken cancellation)
    {
        if (_server.IsBolt && _isVerified == 0)
        {
            await Discovery.VerifyAsync(_server, _route, cancellation);
            if (Interlocked.Exchange(ref _isVerified, 1) == 0)
            {
                Notify?.Invoke($"Reaching {_server} through its Query API at {_route}, without the Bolt driver.");
            }
        }
    }

    private async Task<CypherResult> PostAsync(CypherRequest request, string? tag, CancellationToken cancellation)
    {
        ImmutableHashSet<string> sent = _bookmarks;

        // A write's reply is read to its end, where it may yet fail.
        int? rowsNeeded = request.ReadOnly || request.EnforceReadOnly ? request.MaxRows : null;
        var (status, reply) = await _route.PostAsync(Body(request, tag, sent), rowsNeeded, cancellation);
        if (reply?.Error is var (code, message))
        {
            throw GraphException.FromStatus(code, message);
        }

        if ((int)status is < 200 or > 299 || reply?.Result is not { } result)
        {
            throw _route.Unexpected(status);
        }

        // A new bookmark covers those that were sent, but not those of requests that ran beside this one.
        if (reply.Bookmarks.Any())
        {
            ImmutableInterlocked.Update(ref _bookmarks, known => known.Except(sent).Union(reply.Bookmarks));
        }

        return result;
    }

    /// <summary>5.26 ignores <c>maxExecutionTime</c>, and works on when nobody waits. This does its best.</summary>
    private async Task EndAsync(string tag, bool readOnly)
    {
        using var patience = new CancellationTokenSource(EndingPatience);
        var which = CypherJson.Encode(new Values { ["request"] = tag });
        await ((Task)PostAsync(new(EndAbandoned.Name, EndAbandoned.Compact, which, readOnly), null, patience.Token))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
