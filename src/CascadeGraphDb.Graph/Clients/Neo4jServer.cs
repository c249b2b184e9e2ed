using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>Where a Neo4j server is, and how to log in. Not a record, so that printing it shows no password.</summary>
public sealed partial class Neo4jServer
{
    private static readonly string[] BoltSchemes = ["bolt", "bolt+s", "bolt+ssc", "neo4j", "neo4j+s", "neo4j+ssc"];

    /// <summary>Checks an address.</summary>
    /// <exception cref="InputException">It is not an HTTP or Bolt address, or it has a login in it.</exception>
    public Neo4jServer(string address)
    {
        // The address is not repeated in these messages, in case there is a password in it.
        if (address.Contains('@', StringComparison.Ordinal))
        {
            throw new InputException(
                "Leave the login out of the Neo4j address, and set Neo4jServer.UserName and Neo4jServer.Password.");
        }

        Address = Uri.TryCreate(address, UriKind.Absolute, out Uri? uri) && uri.Host.Length > 0
            && (uri.Scheme is "http" or "https" || BoltSchemes.Contains(uri.Scheme))
            ? uri
            : throw new InputException(
                "The Neo4j address must start with http://, https://, bolt:// or neo4j://, and name a host.");
    }

    /// <summary>The address.</summary>
    public Uri Address { get; }

    /// <summary>Whether the address is a Bolt one, such as Neo4j.Driver takes.</summary>
    public bool IsBolt => BoltSchemes.Contains(Address.Scheme);

    /// <summary>Whether the address asks for TLS.</summary>
    public bool IsEncrypted => Address.Scheme == "https" || Address.Scheme.Contains('+', StringComparison.Ordinal);

    /// <summary>The default is <c>neo4j</c>.</summary>
    public string UserName { get; init; } = "neo4j";

    /// <summary>Null, the default, is for a server without authentication.</summary>
    public string? Password { get; init; }

    /// <summary>The default is <c>neo4j</c>.</summary>
    public string Database { get; init; } = "neo4j";

    /// <summary>The scheme, host and port.</summary>
    public override string ToString() => Address.GetLeftPart(UriPartial.Authority);
}
