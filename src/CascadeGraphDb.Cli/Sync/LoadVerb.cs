using System.CommandLine;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

internal sealed class LoadVerb : Verb
{
    private readonly InputOptions _input;
    private readonly LoadingOptions _loading;
    private readonly Option<bool> _json;
    private readonly WritingOptions _graph;

    public LoadVerb()
        : base(
            "load",
            "Merge users, fan links and votes into the graph. Safe to repeat.",
            "load --votes votes.csv --fans fans.csv",
            "load --votes corrected.csv --replace")
    {
        _input = new InputOptions(this);
        _loading = new LoadingOptions(this);
        _json = this.AddJsonFlag();
        _graph = new WritingOptions(this);
    }

    public override Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        if (!_input.IsGiven(args))
        {
            throw new InputException("load needs at least one of --votes, --fans, --stories and --weights.");
        }

        return SyncRun.RunAsync(
            _graph.Read(args, terminal),
            () => _input.Read(args, terminal, cancellation),
            compute: null,
            args.GetValue(_json),
            terminal,
            cancellation,
            _loading.Read(args));
    }
}
