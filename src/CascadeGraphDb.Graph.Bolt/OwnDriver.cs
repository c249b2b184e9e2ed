using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using CascadeGraphDb.Engine;
using Neo4j.Driver;
using AuthenticationException = System.Security.Authentication.AuthenticationException;

namespace CascadeGraphDb.Graph.Bolt;

/// <summary>A driver set up for one of our servers.</summary>
internal sealed class OwnDriver
{
    private AuthenticationException? _refusal;

    public OwnDriver(Neo4jServer server)
    {
        Server = server;
        IAuthToken login =
            server.Password is null ? AuthTokens.None : AuthTokens.Basic(server.UserName, server.Password);

        // The driver's IPv6 sockets reach both kinds of address, but with them it would try ::1 for 127.0.0.1.
        bool usesIpv6 = Socket.OSSupportsIPv6 && server.Address.HostNameType != UriHostNameType.IPv4;
        try
        {
            Driver = GraphDatabase.Driver(server.Address, login, config => config
                .WithIpv6Enabled(usesIpv6)
                .WithTlsNegotiator((_, stream) => new SslStream(stream, leaveInnerStreamOpen: true, CheckCertificate))
                .WithNotificationsDisabled()
                .WithTelemetryDisabled());
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            // The driver's message repeats the whole address, which may have a password after its question mark.
            throw new InputException(
                "A Bolt address starts with bolt:// or neo4j://, and only the second takes ?key=value after its host.");
        }
    }

    public Neo4jServer Server { get; }

    public IDriver Driver { get; }

    /// <summary>Why a certificate was just refused, which a routing driver leaves out of its error.</summary>
    public AuthenticationException? TakeRefusal() => Interlocked.Exchange(ref _refusal, null);

    private bool CheckCertificate(object sender, X509Certificate? shown, X509Chain? chain, SslPolicyErrors errors)
    {
        try
        {
            return Server.CheckCertificate(sender, shown, chain, errors);
        }
        catch (AuthenticationException refusal)
        {
            _refusal = refusal;
            throw;
        }
    }
}
