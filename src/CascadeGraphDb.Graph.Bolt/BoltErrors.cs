using System.Net.Sockets;
using Neo4j.Driver;

namespace CascadeGraphDb.Graph.Bolt;

/// <summary>Sorts the driver's exceptions into the faults that decide what is done next.</summary>
internal static class BoltErrors
{
    /// <summary>Null for an exception that says nothing of the server or the way to it.</summary>
    public static GraphException? Translate(Exception exception, Neo4jServer? server) => exception switch
    {
        // The server has dropped its cache of logins, and a new connection passes.
        AuthorizationException expired => new(GraphFault.Transient, expired.Message, expired.Code),
        Neo4jException { Code: { } code } => GraphException.FromStatus(code, exception.Message),
        _ when Causes(exception).Any(cause => cause is System.Security.Authentication.AuthenticationException) =>
            Unreachable(GraphFault.Blocked, exception, server),
        NotSupportedException or ProtocolException or UnsupportedFeatureException => new(
            GraphFault.Blocked,
            $"{Name(server)} did not answer as 5.26 or later does. Bolt's usual port is 7687. {exception.Message}"),
        ValueOverflowException or ValueTruncationException => new(GraphFault.Rejected, exception.Message),
        Neo4jException or IOException or SocketException or TimeoutException or OperationCanceledException =>
            Unreachable(GraphFault.Unavailable, exception, server),
        _ => null,
    };

    private static GraphException Unreachable(GraphFault fault, Exception exception, Neo4jServer? server) =>
        new(fault, $"Cannot reach {Name(server)}: {Causes(exception).Last().Message}");

    private static string Name(Neo4jServer? server) => server is null ? "Neo4j" : $"Neo4j at {server}";

    private static IEnumerable<Exception> Causes(Exception? exception)
    {
        for (; exception is not null; exception = exception.InnerException)
        {
            yield return exception;
        }
    }
}
