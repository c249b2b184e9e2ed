using System.CommandLine;
using System.Text.Json.Nodes;

namespace CascadeGraphDb.Cli;

internal sealed class UninstallVerb : Verb
{
    private readonly Option<bool> _json;
    private readonly GraphOptions _graph;

    public UninstallVerb()
        : base(
            "uninstall",
            "Remove the results and the schema. Users, stories, votes and links stay.",
            "uninstall --db cascadegraph-data")
    {
        _json = this.AddJsonFlag();
        _graph = new GraphOptions(this);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        GraphTarget target = _graph.Read(args, terminal).Existing();
        long nodes = await target.UseAsync(terminal, store => store.UninstallAsync(cancellation), cancellation);
        if (args.GetValue(_json))
        {
            terminal.PrintJson(new JsonObject { ["nodesCleared"] = nodes });
        }
        else
        {
            terminal.Print($"{target} now holds only its input. Nodes deleted or cleared: {nodes:N0}.");
        }

        return ExitCode.Done;
    }
}
