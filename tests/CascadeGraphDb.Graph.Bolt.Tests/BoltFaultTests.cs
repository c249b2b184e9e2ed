using System.Net;
using System.Net.Sockets;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph.Tests;
using Neo4j.Driver;

namespace CascadeGraphDb.Graph.Bolt.Tests;

/// <summary>What goes wrong before any server has answered, on a loopback port that the test holds.</summary>
public sealed class BoltFaultTests : IDisposable
{
    private const string Password = "not-for-logs";

    private static readonly CypherRequest Request = new("test", "RETURN $n", """{"n":[1,2.5]}"""u8.ToArray(), true);

    private readonly Socket _port = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);

    public BoltFaultTests() => _port.Bind(new IPEndPoint(IPAddress.Loopback, 0));

    [Theory]
    [InlineData("bolt")]
    [InlineData("bolt+s")]
    [InlineData("bolt+ssc")]
    [InlineData("neo4j")]
    [InlineData("neo4j+s")]
    [InlineData("neo4j+ssc")]
    public async Task A_refused_port_is_unavailable(string scheme)
    {
        await using var client = new BoltClient(Server(scheme));

        var failure = await Assert.ThrowsAsync<GraphException>(() => client.RunAsync(Request, default));

        Assert.Equal(GraphFault.Unavailable, failure.Fault);
        Assert.StartsWith($"Cannot reach Neo4j at {Server(scheme)}: ", failure.Message);
        Assert.DoesNotContain(Password, failure.ToString());
    }

    [Fact]
    public async Task A_silent_server_is_left_when_the_caller_gives_up()
    {
        _port.Listen();
        using var patience = new CancellationTokenSource();
        await using var client = new BoltClient(Server("bolt"));
        var running = client.RunAsync(Request, patience.Token);
        using var accepted = await _port.AcceptAsync();

        await patience.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => running);
    }

    [Fact]
    public async Task The_http_port_is_named_as_a_mistake()
    {
        _port.Listen();
        await using var client = new BoltClient(Server("bolt"));
        var running = client.RunAsync(Request, default);
        using var accepted = await _port.AcceptAsync();

        await accepted.SendAsync("HTTP/1.1 400 Bad Request\r\n\r\n"u8.ToArray());

        var failure = await Assert.ThrowsAsync<GraphException>(() => running);
        Assert.Equal(GraphFault.Blocked, failure.Fault);
        Assert.Contains("7687", failure.Message);
    }

    [Theory]
    [InlineData("bolt+s", false, false)]
    [InlineData("neo4j+s", false, false)]
    [InlineData("bolt+s", true, true)]
    [InlineData("bolt+ssc", false, true)]
    public async Task A_certificate_is_trusted_or_its_fault_is_named(string scheme, bool isGiven, bool passes)
    {
        using var folder = new TempFolder();
        using var shown = LoopbackServer.Certificate("localhost");
        using var server = new LoopbackServer(shown);
        File.WriteAllText(folder.PathOf("pem"), shown.ExportCertificatePem());
        await using var client = new BoltClient(
            new($"{scheme}://localhost:{server.Port}") { CaCertificate = isGiven ? folder.PathOf("pem") : null });

        var failure = await Assert.ThrowsAsync<GraphException>(() => client.RunAsync(Request, default));

        // Past the certificate, the driver finds that this server speaks HTTP.
        Assert.Equal(GraphFault.Blocked, failure.Fault);
        Assert.Contains(passes ? "7687" : "is self-signed", failure.Message);
        Assert.Equal(passes, !server.Received.IsEmpty);
    }

    [Theory]
    [InlineData("graph.test", true)]
    [InlineData("[::1]", true)]
    [InlineData("127.0.0.1", false)]
    public async Task Only_an_ipv4_address_keeps_the_driver_to_ipv4(string host, bool usesIpv6)
    {
        await using var driver = new OwnDriver(new($"bolt://{host}")).Driver;
        Assert.Equal(usesIpv6 && Socket.OSSupportsIPv6, driver.Config.Ipv6Enabled);
    }

    [Fact]
    public async Task A_name_may_lead_to_an_ipv6_port()
    {
        Assert.SkipUnless(
            Socket.OSSupportsIPv6 && (await Dns.GetHostAddressesAsync("localhost")).Contains(IPAddress.IPv6Loopback),
            "Here, localhost has no IPv6 address.");
        using var server = new LoopbackServer(address: IPAddress.IPv6Loopback);
        await using var client = new BoltClient(new($"bolt://localhost:{server.Port}"));

        await Assert.ThrowsAsync<GraphException>(() => client.RunAsync(Request, default));

        Assert.NotEmpty(server.Received);
    }

    [Fact]
    public async Task The_callers_driver_is_not_disposed_of()
    {
        using var server = new LoopbackServer();
        await using var driver = GraphDatabase.Driver($"bolt://127.0.0.1:{server.Port}");
        for (var round = 0; round < 2; round++)
        {
            await using var client = BoltClient.Using(driver);
            await Assert.ThrowsAsync<GraphException>(() => client.RunAsync(Request, default));
        }

        Assert.Equal(2, server.Received.Count);
    }

    [Theory]
    [InlineData("http://127.0.0.1:7474")]
    [InlineData("bolt://127.0.0.1?password=" + Password)]
    public void An_address_that_the_driver_refuses_is_bad_input(string address) =>
        Assert.DoesNotContain(Password, Assert.Throws<InputException>(() => new BoltClient(new(address))).ToString());

    [Theory]
    [InlineData("Neo.TransientError.Transaction.DeadlockDetected", GraphFault.Transient)]
    [InlineData("Neo.TransientError.General.MemoryPoolOutOfMemoryError", GraphFault.OutOfMemory)]
    [InlineData("Neo.ClientError.Security.Unauthorized", GraphFault.Blocked)]
    [InlineData("Neo.ClientError.Statement.SyntaxError", GraphFault.Rejected)]
    public void A_status_code_means_what_it_does_over_http(string code, GraphFault expected)
    {
        var failure = BoltErrors.Translate(new Neo4jException(code, "text"), Server("bolt"));

        Assert.Equal((expected, code), (failure.Fault, failure.Code));
    }

    [Fact]
    public void The_drivers_own_errors_are_sorted()
    {
        var certificate =
            new ServiceUnavailableException("", new System.Security.Authentication.AuthenticationException());

        Assert.Equal(GraphFault.Unavailable, Fault(new SessionExpiredException("The leader has changed.")));
        Assert.Equal(GraphFault.Transient, Fault(new AuthorizationException("Expired.")));
        Assert.Equal(GraphFault.Blocked, Fault(certificate));
        Assert.Null(Fault(new InvalidCastException()));

        GraphFault? Fault(Exception exception) => BoltErrors.Translate(exception, Server("bolt"))?.Fault;
    }

    public void Dispose() => _port.Dispose();

    private Neo4jServer Server(string scheme) => new($"{scheme}://{_port.LocalEndPoint}") { Password = Password };
}
