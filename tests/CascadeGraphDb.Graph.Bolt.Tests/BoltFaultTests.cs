using System.Net;
using System.Net.Sockets;
using CascadeGraphDb.Engine;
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
