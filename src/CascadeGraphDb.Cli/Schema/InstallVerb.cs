using System.CommandLine;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal sealed class InstallVerb : Verb
{
    private readonly Option<string> _out;
    private readonly Option<bool> _json;
    private readonly GraphOptions _graph;
    private readonly MappingOptions _mapping;

    public InstallVerb()
        : base(
            "install",
            "Add the constraints and indexes to a graph, or write the files for Neo4j Browser and Bloom.",
            "install --uri http://localhost:7474",
            "install --out pack")
    {
        _out =
            this.Text("--out", "dir", "Write the queries, schema, perspective and styles there, and change no graph.");
        _json = this.AddJsonFlag();
        _graph = new GraphOptions(this);
        _mapping = new MappingOptions(this);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        var summary = new JsonObject { ["formatVersion"] = CascadeStore.FormatVersion };
        string report;
        if (args.GetValue(_out) is { } folder)
        {
            GraphMapping mapping = await ReadMappingAsync(args, terminal, cancellation);
            summary["files"] = new JsonArray([.. QueryPack.Write(folder, mapping)]);
            report =
                $"Wrote {NamedQuery.All.Count} queries, the schema, and the files for Bloom and Browser to {folder}.";
        }
        else
        {
            GraphTarget target = Target(args, terminal);
            await target.UseAsync(InstallAsync, cancellation);
            report = $"The schema is ready in {target}.";
        }

        if (args.GetValue(_json))
        {
            terminal.PrintJson(summary);
        }
        else
        {
            terminal.Print(report);
        }

        return ExitCode.Done;

        async Task<bool> InstallAsync(CascadeStore store)
        {
            await store.InstallAsync(cancellation);
            return store.IsInstalled;
        }
    }

    /// <summary>The options, over the names that the graph has stored. Only a graph asked for has to answer.</summary>
    private async Task<GraphMapping> ReadMappingAsync(
        ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        const string Otherwise = "The pack has the default names, and any given as options.";
        GraphMapping given = Target(args, terminal, heedEnvironment: false).Options.Mapping!(new GraphMapping());
        bool askedFor = _graph.IsGiven(args);
        try
        {
            GraphTarget target = Target(args, terminal);
            if (target.Server is not null || EmbeddedClient.Exists(target.Folder))
            {
                target = askedFor ? target : target with { Options = target.Options with { Retries = 0 } };
                return await target.UseAsync(store => Task.FromResult(store.Mapping), cancellation);
            }

            if (askedFor)
            {
                terminal.Say($"warning: There is no graph in '{target.Folder}'. {Otherwise}");
            }
        }
        catch (Exception exception) when (!askedFor && exception is GraphException or InputException)
        {
            terminal.Say($"warning: The graph's names could not be read: {exception.Message} {Otherwise}");
        }

        return given;
    }

    private GraphTarget Target(ParseResult args, Terminal terminal, bool heedEnvironment = true) =>
        _mapping.Apply(args, _graph.Read(args, terminal, heedEnvironment));
}
