using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>The options of every verb that talks to a graph: which one, and how patiently.</summary>
internal sealed class GraphOptions(OptionGroup group, string defaultFolder)
{
    private readonly Option<string> _db =
        group.Text("--db", "dir", $"The embedded graph's folder. [default: ./{defaultFolder}]");
    private readonly ServerOptions _server = new(group);
    private readonly Option<int?> _timeout =
        group.Rare.Count("--timeout", "The seconds that one statement may take. [default: 300]");
    private readonly Option<int?> _retries =
        group.Rare.Count("--retries", "Further tries after a passing failure. [default: 7]");
    private readonly Option<string> _trace = group.Rare.Text("--trace", "file", "Log every statement as a JSON line.");

    public GraphOptions(Verb verb, string defaultFolder = "cascadegraph-data")
        : this(verb.Group(Topic.Graph), defaultFolder)
    {
    }

    /// <summary>Whether --db, --uri or --credentials was given.</summary>
    public bool IsGiven(ParseResult args) => (args.GetValue(_db) ?? _server.GivenFlag(args)) is not null;

    /// <summary>Checks the options, and touches nothing.</summary>
    /// <param name="args">The command line.</param>
    /// <param name="terminal">The environment.</param>
    /// <param name="heedEnvironment">False ignores NEO4J_URI.</param>
    public GraphTarget Read(ParseResult args, Terminal terminal, bool heedEnvironment = true)
    {
        string? folder = args.GetValue(_db);
        if (folder is not null && _server.GivenFlag(args) is { } flag)
        {
            throw new InputException($"Give --db for the embedded graph or {flag} for a server, not both.");
        }

        var usual = new StoreOptions();
        var embedded = new EmbeddedOptions { Notify = terminal.Say };
        return new GraphTarget
        {
            Folder = folder is ""
                ? throw new InputException("--db needs the name of a folder.")
                : folder ?? defaultFolder,
            Server = _server.Read(args, terminal, heedEnvironment && folder is null),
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
}
