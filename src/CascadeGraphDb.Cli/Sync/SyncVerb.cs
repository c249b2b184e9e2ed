using System.CommandLine;

namespace CascadeGraphDb.Cli;

internal sealed class SyncVerb : Verb
{
    private readonly InputOptions _input;
    private readonly LoadingOptions _loading;
    private readonly Option<bool> _json;
    private readonly ComputingOptions _computing;
    private readonly WritingOptions _graph;

    public SyncVerb()
        : base(
            "sync",
            "Load files into the graph, then compute the stories that changed. The main job.",
            "sync --votes votes.csv --fans fans.csv",
            "sync --votes votes.csv --fans fans.csv --uri http://localhost:7474")
    {
        _input = new InputOptions(this);
        _loading = new LoadingOptions(this);
        _json = this.AddJsonFlag();
        _computing = new ComputingOptions(this);
        _graph = new WritingOptions(this);
    }

    public override Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        if (!_input.IsGiven(args))
        {
            _input.Require(args);
        }

        return SyncRun.RunAsync(
            _graph.Read(args, terminal),
            () => _input.Read(args, terminal, cancellation),
            _computing.Read(args),
            args.GetValue(_json),
            terminal,
            cancellation,
            _loading.Read(args));
    }
}
