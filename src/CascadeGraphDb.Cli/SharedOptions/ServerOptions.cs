using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>
/// Which Neo4j server, and how to log in. A flag wins over the credentials file, and that over the environment.
/// </summary>
internal sealed class ServerOptions(OptionGroup group)
{
    private readonly Option<string> _uri =
        group.Text("--uri", "address", "A Neo4j server, such as neo4j://host or http://host:7474. [NEO4J_URI]");
    private readonly Option<string> _credentials =
        group.Text("--credentials", "file", "The file of NEO4J_URI and the login that Aura hands out.");
    private readonly Option<string> _username =
        group.Text("--username", "name", "The Neo4j user. [NEO4J_USERNAME, or neo4j]");
    private readonly Option<string> _passwordFile =
        group.Text("--password-file", "file", "Holds the Neo4j password. [NEO4J_PASSWORD_FILE; or set NEO4J_PASSWORD]");
    private readonly Option<string> _database =
        group.Text("--database", "name", "The Neo4j database. [NEO4J_DATABASE, or neo4j]");
    private readonly Option<string> _caCertificate =
        group.Rare.Text("--ca-certificate", "file", "Trust this private authority, or this self-signed certificate.");
    private readonly Option<bool> _trustAny =
        group.Rare.Flag("--trust-any-certificate", "Encrypt without checking who answers, as a +ssc address does.");

    /// <summary>The flag that names a server, if one was given.</summary>
    public string? GivenFlag(ParseResult args) =>
        Array.Find([_uri, _credentials], option => args.GetValue(option) is not null)?.Name;

    /// <summary>Null where no server is named.</summary>
    public Neo4jServer? Read(ParseResult args, Terminal terminal, bool heedEnvironment)
    {
        string? file = args.GetValue(_credentials);
        Dictionary<string, string> saved = file is null ? [] : ReadCredentials(file);

        // The file's password must not go to whichever server the environment happens to name.
        string? address = args.GetValue(_uri) ?? saved.GetValueOrDefault("NEO4J_URI") ?? (file is not null
            ? throw new InputException("The credentials file has no line NEO4J_URI=address. Add one, or give --uri.")
            : heedEnvironment ? Setting("NEO4J_URI") : null);
        return address is null ? null : new Neo4jServer(address)
        {
            UserName = args.GetValue(_username) ?? Setting("NEO4J_USERNAME") ?? "neo4j",
            Password = ReadPassword(args.GetValue(_passwordFile)) ?? saved.GetValueOrDefault("NEO4J_PASSWORD")
                ?? ReadPassword(Setting("NEO4J_PASSWORD_FILE")) ?? Setting("NEO4J_PASSWORD"),
            Database = args.GetValue(_database) ?? Setting("NEO4J_DATABASE") ?? "neo4j",
            CaCertificate = args.GetValue(_caCertificate),
            TrustAnyCertificate = args.GetValue(_trustAny),
        };

        string? Setting(string name) =>
            saved.GetValueOrDefault(name) ?? (terminal.Variable(name) is { Length: > 0 } value ? value : null);
    }

    /// <summary>Lines of <c>NAME=value</c>, as Aura writes them and as a shell would take them.</summary>
    private static Dictionary<string, string> ReadCredentials(string file)
    {
        Dictionary<string, string> saved = [];
        foreach (string line in ReadSecret(file, "credentials file", "--credentials").Split('\n'))
        {
            if (line.Split('=', 2, StringSplitOptions.TrimEntries) is [[not '#', ..] name, { Length: > 0 } value])
            {
                saved[name.Split(' ')[^1]] = value is ['"', .., '"'] or ['\'', .., '\''] ? value[1..^1] : value;
            }
        }

        return saved;
    }

    private static string? ReadPassword(string? file) => file is null
        ? null
        : ReadSecret(file, "password file", "--password-file or NEO4J_PASSWORD_FILE").TrimEnd('\r', '\n');

    private static string ReadSecret(string file, string what, string source)
    {
        try
        {
            return File.ReadAllText(file);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // The name is left out, in case it is the password itself.
            throw new InputException($"The {what} cannot be read. Check {source}.");
        }
    }
}
