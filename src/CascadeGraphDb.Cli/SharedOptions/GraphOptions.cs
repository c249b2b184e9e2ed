using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>The options of every verb that talks to a graph: which one, and how patiently.</summary>
internal sealed class GraphOptions(OptionGroup group, string defaultFolder)
{
    private readonly Option<string> _db =
        group.Text("--db", "dir", $"The embedded graph's folder. [default: ./{defaultFolder}]");
    private readonly Option<string> _uri =
        group.Text("--uri", "address", "A Neo4j server, such as http://localhost:7474. [NEO4J_URI]");
    private readonly Option<string> _username =
        group.Text("--username", "name", "The Neo4j user. [NEO4J_USERNAME, or neo4j]");
    private readonly Option<string> _passwordFile =
        group.Text("--password-file", "file", "Holds the Neo4j password. [NEO4J_PASSWORD_FILE; or set NEO4J_PASSWORD]");

    private readonly Option<string> _database =
        group.Text("--database", "name", "The Neo4j database. [NEO4J_DATABASE, or neo4j]");
    private readonly Option<int?> _timeout =
        group.Rare.Count("--timeout", "The seconds that one statement may take. [default: 300]");
    private readonly Option<int?> _retries =
        group.Rare.Count("--retries", "Further tries after a passing failure. [default: 7]");
    private readonly Option<string> _trace = group.Rare.Text("--trace", "file", "Log every statement as a JSON line.");

    public GraphOptions(Verb verb, string defaultFolder = "cascadegraph-data")
        : this(verb.Group(Topic.Graph), defaultFolder)
    {
    }

    /// <summary>Whether --db or --uri was given.</summary>
    public bool IsGiven(ParseResult args) => (args.GetValue(_db) ?? args.GetValue(_uri)) is not null;

    /// <summary>Checks the options, and touches nothing.</summary>
    /// <param name="args">The command line.</param>
    /// <param name="terminal">The environment.</param>
    /// <param name="heedEnvironment">False ignores NEO4J_URI.</param>
    public GraphTarget Read(ParseResult args, Terminal terminal, bool heedEnvironment = true)
    {
        string? folder = args.GetValue(_db), address = args.GetValue(_uri);
        if (folder is not null && address is not null)
        {
            throw new InputException("Give --db for the embedded graph or --uri for a server, not both.");
        }

        address ??= folder is null && heedEnvironment ? Variable("NEO4J_URI") : null;
        var usual = new StoreOptions();
        var embedded = new EmbeddedOptions { Notify = terminal.Say };
        return new GraphTarget
        {
            Folder = folder is ""
                ? throw new InputException("--db needs the name of a folder.")
                : folder ?? defaultFolder,
            Server = address is null ? null : new Neo4jServer(address)
            {
                UserName = args.GetValue(_username) ?? Variable("NEO4J_USERNAME") ?? "neo4j",
                Password = (args.GetValue(_passwordFile) ?? Variable("NEO4J_PASSWORD_FILE")) is { } file
                    ? ReadPassword(file)
                    : Variable("NEO4J_PASSWORD"),
                Database = args.GetValue(_database) ?? Variable("NEO4J_DATABASE") ?? "neo4j",
            },
            Embedded = embedded with { CacheFolder = Variable("CASCADEGRAPH_CACHE") ?? embedded.CacheFolder },
            TraceFile = args.GetValue(_trace),
            Options = usual with
            {
                Timeout = args.Positive(_timeout) is { } seconds ? TimeSpan.FromSeconds(seconds) : usual.Timeout,
                Retries = args.GetValue(_retries) ?? usual.Retries,
                Warn = message => terminal.Say($"warning: {message}"),
            },
        };

        string? Variable(string name) => terminal.Variable(name) is { Length: > 0 } value ? value : null;
    }

    private static string ReadPassword(string file)
    {
        try
        {
            return File.ReadAllText(file).TrimEnd('\r', '\n');
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // The name is left out, in case it is the password itself.
            throw new InputException("The password file cannot be read. Check --password-file or NEO4J_PASSWORD_FILE.");
        }
    }
}
