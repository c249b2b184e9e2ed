using System.Collections.Immutable;
using System.Net;
using System.Net.Http.Headers;
using System.Text;

namespace CascadeGraphDb.Graph;

/// <summary>Talks to Neo4j 5.26 or later through its Query API, over HTTP or HTTPS.</summary>
public sealed class QueryApiClient : ICypherClient
{
    private readonly Neo4jServer _server;
    private readonly HttpClient _http;
    private readonly Uri _endpoint;

    /// <summary>Sent with every request, so that each member of a cluster waits until it has our writes.</summary>
    private ImmutableHashSet<string> _bookmarks = [];

    /// <summary>Prepares to talk to a server. Nothing is sent until a statement is run.</summary>
    /// <param name="server">The server.</param>
    /// <param name="handler">Replaces the network, or sets up a proxy or certificates.</param>
    public QueryApiClient(Neo4jServer server, HttpMessageHandler? handler = null)
    {
        _server = server;
        string root = server.Address.GetLeftPart(UriPartial.Path).TrimEnd('/');
        _endpoint = new Uri($"{root}/db/{Uri.EscapeDataString(server.Database)}/query/v2");

        // Connections are renewed now and then, to follow a server whose address changes.
        handler ??= new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            PooledConnectionLifetime = TimeSpan.FromMinutes(5),
        };
        _http = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        _http.DefaultRequestHeaders.Accept.ParseAdd("application/json");
        if (server.Password is not null)
        {
            byte[] login = Encoding.UTF8.GetBytes($"{server.UserName}:{server.Password}");
            _http.DefaultRequestHeaders.Authorization = new("Basic", Convert.ToBase64String(login));
        }
    }

    /// <inheritdoc/>
    public bool IsExclusive => false;

    /// <inheritdoc/>
    public async Task<CypherResult> RunAsync(CypherRequest request, CancellationToken cancellation)
    {
        ImmutableHashSet<string> sent = _bookmarks;
        var (status, reply) = await PostAsync(Body(request, sent), cancellation);
        if (reply?.Error is var (code, message))
        {
            throw GraphException.FromStatus(code, message);
        }

        if ((int)status is < 200 or > 299 || reply?.Result is not { } result)
        {
            throw Unexpected(status);
        }

        // A new bookmark covers those that were sent, but not those of requests that ran beside this one.
        if (reply.Bookmarks.Any())
        {
            ImmutableInterlocked.Update(ref _bookmarks, known => known.Except(sent).Union(reply.Bookmarks));
        }

        return result;
    }

    /// <inheritdoc/>
    public ValueTask DisposeAsync()
    {
        _http.Dispose();
        return ValueTask.CompletedTask;
    }

    private static ReadOnlyMemory<byte> Body(CypherRequest request, ImmutableHashSet<string> bookmarks)
    {
        var body = new Values { ["statement"] = request.Statement, ["parameters"] = request.Parameters };
        if (!bookmarks.IsEmpty)
        {
            body["bookmarks"] = bookmarks;
        }

        if (request.ReadOnly)
        {
            body["accessMode"] = "READ";
        }

        return CypherJson.Encode(body);
    }

    private async Task<(HttpStatusCode, Reply?)> PostAsync(ReadOnlyMemory<byte> body, CancellationToken cancellation)
    {
        try
        {
            using var content = new ReadOnlyMemoryContent(body);
            content.Headers.ContentType = new MediaTypeHeaderValue("application/json");
            using HttpResponseMessage response = await _http.PostAsync(_endpoint, content, cancellation);
            return (response.StatusCode, Reply.Parse(await response.Content.ReadAsByteArrayAsync(cancellation)));
        }
        catch (Exception exception) when (exception is HttpRequestException or IOException)
        {
            bool badCertificate = exception.InnerException is System.Security.Authentication.AuthenticationException;
            throw new GraphException(
                badCertificate ? GraphFault.Blocked : GraphFault.Unavailable,
                $"Cannot reach Neo4j at {_server}: {exception.GetBaseException().Message}");
        }
    }

    private GraphException Unexpected(HttpStatusCode status) => (int)status switch
    {
        401 => GraphException.FromStatus("Neo.ClientError.Security.Unauthorized", ""),
        413 => new(GraphFault.OutOfMemory, $"{_server} refused a request as too large."),
        202 => new(GraphFault.Unavailable, $"The reply from {_server} was cut off."),
        408 or 429 or >= 500 => new(GraphFault.Unavailable, $"{_server} answered HTTP {(int)status}."),
        _ => new(GraphFault.Blocked,
            $"{_server} answered HTTP {(int)status}, and not as the Query API of Neo4j 5.26 or later does. "
            + "Check the address; the usual port is 7474, or 7473 for HTTPS."),
    };
}
