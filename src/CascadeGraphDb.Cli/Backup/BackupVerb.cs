using System.CommandLine;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal sealed class BackupVerb : Verb
{
    private readonly Option<string> _out;
    private readonly Option<bool> _replace;
    private readonly Option<bool> _json;
    private readonly EmbeddedGraphOption _graph;

    public BackupVerb()
        : base(
            "backup",
            "Copy the embedded graph to one file, even while a worker writes to it.",
            "backup --out monday.grafeo")
    {
        _out = this.Text("--out", "file", "The backup to write, outside the graph's folder.");
        _replace = this.Flag("--replace", "Overwrite that file if it exists.");
        _json = this.AddJsonFlag();
        _graph = new EmbeddedGraphOption(this);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        string file = args.GetValue(_out) is { Length: > 0 } name
            ? name
            : throw new InputException("Give --out with the name of the backup file.");
        GraphTarget target = _graph.Read(args, terminal).Existing();
        var options = new BackupOptions { Replace = args.GetValue(_replace), Embedded = target.Embedded };
        await EmbeddedBackup.WriteAsync(target.Folder, file, options, cancellation);

        long bytes = new FileInfo(file).Length;
        if (args.GetValue(_json))
        {
            terminal.PrintJson(new JsonObject { ["file"] = file, ["bytes"] = bytes });
        }
        else
        {
            terminal.Print($"Wrote a backup of {target} to {file} ({bytes:N0} bytes).");
        }

        return ExitCode.Done;
    }
}
