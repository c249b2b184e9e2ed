using System.CommandLine;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal sealed class RestoreVerb : Verb
{
    private readonly Option<string> _from;
    private readonly Option<bool> _replace;
    private readonly Option<bool> _salvage;
    private readonly Option<bool> _json;
    private readonly EmbeddedGraphOption _graph;

    public RestoreVerb()
        : base(
            "restore",
            "Make an embedded graph from a backup, or salvage one whose log is damaged.",
            "restore --from monday.grafeo --db restored",
            "restore --salvage")
    {
        _from = this.Text("--from", "file", "A file that backup wrote.");
        _replace = this.Flag("--replace", "Move a graph that is there to a new folder beside it.");
        _salvage = this.Flag("--salvage", "With no backup: keep the commits before the damage in the graph's log.");
        _json = this.AddJsonFlag();
        _graph = new EmbeddedGraphOption(this);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        string? file = args.GetValue(_from);
        if (file is null != args.GetValue(_salvage))
        {
            throw new InputException("Give either --from with a backup file, or --salvage.");
        }

        GraphTarget target = _graph.Read(args, terminal);
        var options = new BackupOptions { Replace = args.GetValue(_replace), Embedded = target.Embedded };
        string? aside = file is null
            ? await EmbeddedBackup.SalvageAsync(target.Existing().Folder, target.Embedded, cancellation)
            : await EmbeddedBackup.RestoreAsync(file, target.Folder, options, cancellation);
        if (args.GetValue(_json))
        {
            terminal.PrintJson(new JsonObject { ["folder"] = target.Folder, ["setAside"] = aside });
            return ExitCode.Done;
        }

        terminal.Print((file, aside) switch
        {
            (null, null) => $"The log of {target} is not damaged.",
            (null, _) => $"{target} has the commits before the damage, and the rest of its log is in {aside}. "
                + "Run sync again to bring it up to date.",
            (_, null) => $"Restored {file} to {target}.",
            _ => $"Restored {file} to {target}. The graph that was there is in {aside}.",
        });
        return ExitCode.Done;
    }
}
