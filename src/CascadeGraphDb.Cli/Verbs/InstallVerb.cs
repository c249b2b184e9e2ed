using System.CommandLine;
using System.Text.Json.Nodes;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal sealed class InstallVerb : Verb
{
    private readonly Option<bool> _json;
    private readonly GraphOptions _graph;
    private readonly MappingOptions _mapping;

    public InstallVerb()
        : base("install", "Add the constraints and indexes, and store the graph's names.", "install --uri http://localhost:7474")
    {
        _json = this.AddJsonFlag();
        _graph = new GraphOptions(this);
        _mapping = new MappingOptions(this);
    }

    public override Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        GraphTarget target = _mapping.Apply(args, _graph.Read(args, terminal));
        return target.UseAsync(
            async store =>
            {
                await store.InstallAsync(cancellation);
                if (args.GetValue(_json))
                {
                    terminal.PrintJson(new JsonObject { ["formatVersion"] = CascadeStore.FormatVersion });
                }
                else
                {
                    terminal.Print($"The schema is ready in {target}.");
                }

                return ExitCode.Done;
            },
            cancellation);
    }
}
