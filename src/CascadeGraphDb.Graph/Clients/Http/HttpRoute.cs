using System.Net;
using System.Net.Http.Headers;
using System.Security.Authentication;
using System.Text;
using System.Text.RegularExpressions;

namespace CascadeGraphDb.Graph;

/// <summary>The way to a server's HTTP port, and the words for what can go wrong on it.</summary>
internal sealed partial class HttpRoute : IDisposable
{
    private const string PlainJson = "application/json";

    /// <summary>Plain JSON cuts a double that fits 32 bits to that float's digits. This form is exact.</summary>
    private const string TypedJson = "application/vnd.neo4j.query";

    private readonly HttpClient _http;
    private readonly bool _ownsHttp;
    private readonly Uri _root;
    private readonly Uri _endpoint;
    private readonly Uri? _proxy;
    private readonly AuthenticationHeaderValue? _login;

    private HttpRoute(Neo4jServer server, HttpClient http, bool ownsHttp, IWebProxy? proxy)
    {
        (_http, _ownsHttp) = (http, ownsHttp);
        _root = new Uri(Discovery.HttpAddressOf(server).GetLeftPart(UriPartial.Path).TrimEnd('/') + "/");
        _endpoint = new Uri(_root, $"db/{Uri.EscapeDataString(server.Database)}/query/v2");
        _proxy = proxy?.IsBypassed(_root) is false ? proxy.GetProxy(_root) : null;
        byte[] login = Encoding.UTF8.GetBytes($"{server.UserName}:{server.Password}");
        _login = server.Password is null ? null : new("Basic", Convert.ToBase64String(login));
    }

    public static HttpRoute Borrowed(Neo4jServer server, HttpClient http) => new(server, http, ownsHttp: false, null);

    public static HttpRoute Own(Neo4jServer server, HttpMessageHandler? handler)
    {
        handler ??= HandlerFor(server);
        var http = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        var proxy = handler is SocketsHttpHandler { UseProxy: true } own ? own.Proxy ?? HttpClient.DefaultProxy : null;
        return new(server, http, ownsHttp: true, proxy);
    }

    public static SocketsHttpHandler HandlerFor(Neo4jServer server) => new()
    {
        AllowAutoRedirect = false,

        // A firewall that drops packets would otherwise cost minutes for each try.
        ConnectTimeout = TimeSpan.FromSeconds(15),

        // Connections are renewed now and then, to follow a server whose address changes.
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),

        // A proxy would read the password, and then try its own machine.
        UseProxy = !IsThisMachine(server.Address),
        SslOptions = { RemoteCertificateValidationCallback = server.CheckCertificate },
    };

    /// <summary>Asks for the discovery document, with no login.</summary>
    public async Task<(HttpStatusCode, Reply?)> GetRootAsync(CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, _root) { Headers = { Accept = { new(PlainJson) } } };
        return await SendAsync(request, null, cancellation);
    }

    public async Task<(HttpStatusCode, Reply?)> PostAsync(
        ReadOnlyMemory<byte> body, int? rowsNeeded, CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, _endpoint)
        {
            Headers = { Accept = { new(TypedJson) }, Authorization = _login },
            Content = new ReadOnlyMemoryContent(body) { Headers = { ContentType = new(PlainJson) } },
        };
        return await SendAsync(request, rowsNeeded, cancellation);
    }

    public GraphException Unexpected(HttpStatusCode status) => (int)status switch
    {
        401 => GraphException.FromStatus("Neo.ClientError.Security.Unauthorized", ""),
        407 => new(GraphFault.Blocked, $"Cannot reach Neo4j at {this}: the proxy wants a login."),
        413 => new(GraphFault.OutOfMemory, $"{this} refused a request as too large."),
        202 => new(GraphFault.Unavailable, $"The reply from {this} was cut off."),
        408 or 429 or >= 500 => new(GraphFault.Unavailable, $"{this} answered HTTP {(int)status}."),
        _ => new(GraphFault.Blocked,
            $"{this} answered HTTP {(int)status}, and not as the Query API of Neo4j 5.26 or later does. "
            + "Check the address; the usual port is 7474, or 7473 for HTTPS."),
    };

    public override string ToString() => _root.GetLeftPart(UriPartial.Authority)
        + (_proxy is null ? "" : $" (through the proxy {_proxy.Scheme}://{_proxy.Authority})");

    public void Dispose() => (_ownsHttp ? _http : null)?.Dispose();

    private static bool IsThisMachine(Uri address) => IPAddress.TryParse(address.Host, out IPAddress? number)
        ? IPAddress.IsLoopback(number.IsIPv4MappedToIPv6 ? number.MapToIPv4() : number)
            || number.Equals(IPAddress.Any) || number.Equals(IPAddress.IPv6Any)
        : $".{address.Host.TrimEnd('.')}".EndsWith(".localhost", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"(?<=//)[^/\s]*@")]
    private static partial Regex LoginInAddress();

    private async Task<(HttpStatusCode, Reply?)> SendAsync(
        HttpRequestMessage request, int? rowsNeeded, CancellationToken cancellation)
    {
        try
        {
            using var response = await _http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
            Stream stream = await response.Content.ReadAsStreamAsync(cancellation);
            ReadOnlyMemory<byte> body = await ReplyBody.ReadAsync(stream, rowsNeeded, cancellation);
            bool isTyped = response.Content.Headers.ContentType?.MediaType?.StartsWith(
                TypedJson, StringComparison.OrdinalIgnoreCase) is true;
            return (response.StatusCode, Reply.Parse(body.Span, isTyped));
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw _ownsHttp
                ? new GraphException(GraphFault.Unavailable, $"Cannot reach Neo4j at {this}: connecting timed out.")
                : new GraphException(GraphFault.Unavailable, $"{this} did not answer within the HttpClient's time-out.")
                {
                    IsTimeout = true,
                };
        }
        catch (Exception exception) when (exception is HttpRequestException or IOException)
        {
            cancellation.ThrowIfCancellationRequested();
            bool needsSomeone = exception.InnerException is AuthenticationException
                || exception is HttpRequestException { StatusCode: HttpStatusCode.ProxyAuthenticationRequired };
            throw new GraphException(
                needsSomeone ? GraphFault.Blocked : GraphFault.Unavailable,
                $"Cannot reach Neo4j at {this}: {LoginInAddress().Replace(exception.GetBaseException().Message, "")}");
        }
    }
}
