using System.Net;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>The way to a server: Bolt addresses, proxies and certificates.</summary>
public sealed class AddressTests : IDisposable
{
    private static readonly CypherRequest Request = new("test", "RETURN 1", "{}"u8.ToArray(), true);

    private readonly TempFolder _folder = new();
    private readonly List<string> _sent = [];

    [Theory]
    [InlineData("bolt://graph.test:7688", "http://graph.test:7474")]
    [InlineData("neo4j://[::1]:7688?policy=eu", "http://[::1]:7474")]
    [InlineData("bolt+s://graph.test:7688", "https://graph.test:7473")]
    [InlineData("neo4j+ssc://graph.test:7688", "https://graph.test:7473")]
    [InlineData("neo4j+s://example.databases.neo4j.io:7688", "https://example.databases.neo4j.io")]
    [InlineData("neo4j://example.databases.neo4j.io:7688", "https://example.databases.neo4j.io")]
    [InlineData("neo4j+s://neo4j.io.test:7688", "https://neo4j.io.test:7473")]
    public async Task A_bolt_address_leads_to_the_same_hosts_query_api(string address, string root)
    {
        List<string> said = [];
        await using var client = Discovering(address, () => Recorded.Reply("discovery"));
        client.Notify = said.Add;

        await client.RunAsync(Request, default);
        await client.RunAsync(Request, default);

        var post = $"POST {root}/db/neo4j/query/v2 Basic";
        Assert.Equal([$"GET {root}/ ", post, post], _sent);
        Assert.Contains(root, Assert.Single(said));
    }

    [Theory]
    [InlineData(200, """{"bolt_direct":"bolt://localhost:7688"}""", GraphFault.Blocked, "port 7688, not 7687")]
    [InlineData(200, "<html>Welcome</html>", GraphFault.Blocked, "does not answer as a Neo4j server")]
    [InlineData(302, "", GraphFault.Blocked, "does not answer as a Neo4j server")]
    [InlineData(503, "", GraphFault.Unavailable, "HTTP 503")]
    public async Task Another_server_there_gets_no_password(int status, string body, GraphFault fault, string why)
    {
        await using var client = Discovering("bolt://graph.test", () => FakeServer.Reply(status, body));

        var error = await Assert.ThrowsAsync<GraphException>(() => client.RunAsync(Request, default));

        Assert.Equal(fault, error.Fault);
        Assert.Contains(why, error.Message);
        Assert.Equal(["GET http://graph.test:7474/ "], _sent);
    }

    [Theory]
    [InlineData("localhost", false)]
    [InlineData("graph.localhost.", false)]
    [InlineData("127.0.0.2", false)]
    [InlineData("[::1]", false)]
    [InlineData("[::ffff:127.0.0.1]", false)]
    [InlineData("0.0.0.0", false)]
    [InlineData("localhost.test", true)]
    public void Only_another_machine_is_reached_through_a_proxy(string host, bool usesProxy)
    {
        using var handler = HttpRoute.HandlerFor(new($"http://{host}:7474"));
        Assert.Equal(usesProxy, handler.UseProxy);
    }

    [Theory]
    [InlineData("http", 502, GraphFault.Unavailable)]
    [InlineData("http", 407, GraphFault.Blocked)]
    [InlineData("https", 407, GraphFault.Blocked)]
    public async Task A_proxy_is_named_in_errors_without_its_login(string scheme, int status, GraphFault fault)
    {
        using var proxy = new LoopbackServer(status: status);
        var server = new Neo4jServer($"{scheme}://graph.test:7474");
        var handler = HttpRoute.HandlerFor(server);
        handler.Proxy = new WebProxy($"http://me:hunter2@127.0.0.1:{proxy.Port}");
        await using var client = new QueryApiClient(server, handler);

        var error = await Assert.ThrowsAsync<GraphException>(() => client.RunAsync(Request, default));

        Assert.Equal(fault, error.Fault);
        Assert.Contains($"proxy http://127.0.0.1:{proxy.Port}", error.Message);
        Assert.DoesNotContain("hunter2", error.Message);
    }

    [Theory]
    [InlineData("localhost", false, 2, "nothing", "is self-signed")]
    [InlineData("localhost", false, 2, "itself", null)]
    [InlineData("localhost", false, 2, "authority", "is self-signed")]
    [InlineData("localhost", true, 2, "nothing", "is signed by 'CN=authority'")]
    [InlineData("localhost", true, 2, "authority", null)]
    [InlineData("localhost", true, -1, "authority", "is out of date")]
    [InlineData("other.test", true, 2, "authority", "is for the name 'other.test', not 'localhost'")]
    [InlineData("other.test", false, -1, "anything", null)]
    public async Task A_certificate_is_trusted_or_its_fault_is_named(
        string name, bool isIssued, int daysLeft, string trusted, string? fault)
    {
        using var authority = LoopbackServer.Certificate("authority");
        using var shown = LoopbackServer.Certificate(name, isIssued ? authority : null, daysLeft);
        using var server = new LoopbackServer(shown);
        File.WriteAllText(_folder.PathOf("authority"), authority.ExportCertificatePem());
        File.WriteAllBytes(_folder.PathOf("itself"), shown.RawData);
        await using var client = new QueryApiClient(new($"https://localhost:{server.Port}")
        {
            CaCertificate = trusted is "authority" or "itself" ? _folder.PathOf(trusted) : null,
            TrustAnyCertificate = trusted is "anything",
        });

        var error = await Record.ExceptionAsync(() => client.RunAsync(Request, default));

        Assert.Equal(fault is null ? null : GraphFault.Blocked, ((GraphException)error)?.Fault);
        Assert.Contains(fault ?? "", error?.Message ?? "");
        Assert.Equal(fault is null ? 1 : 0, server.Received.Count);
    }

    [Theory]
    [InlineData("bolt://graph.test", "empty", "not encrypted")]
    [InlineData("https://graph.test", "empty", "no PEM or DER")]
    [InlineData("https://graph.test", "missing", "missing")]
    public void A_useless_certificate_file_is_bad_input(string address, string file, string why)
    {
        File.WriteAllText(_folder.PathOf("empty"), "nothing");
        var error = Assert.Throws<InputException>(
            () => new Neo4jServer(address) { CaCertificate = _folder.PathOf(file) });
        Assert.Contains(why, error.Message);
    }

    [Fact]
    public async Task The_callers_http_client_is_neither_changed_nor_disposed_of()
    {
        using var server = new LoopbackServer();
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var address = $"http://127.0.0.1:{server.Port}";
        await using (var client = QueryApiClient.Using(http, new(address) { Password = "pw" }))
        {
            await client.RunAsync(Request, default);
        }

        await http.GetStringAsync(address);

        Assert.Equal([true, false], server.Received.Select(request => request.Contains("Authorization")));
    }

    public void Dispose() => _folder.Dispose();

    private QueryApiClient Discovering(string address, Func<HttpResponseMessage> document) => new(
        new Neo4jServer(address) { Password = "pw" },
        new ScriptedHandler(request =>
        {
            _sent.Add($"{request.Method} {request.RequestUri} {request.Headers.Authorization?.Scheme}");
            return Task.FromResult(request.Method == HttpMethod.Get ? document() : Recorded.Reply("scalars, typed"));
        }));
}
