using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Explorer;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>Serves the explorer's page until it is stopped.</summary>
internal sealed class ExploreVerb : Verb
{
    private readonly Option<int?> _port, _queryTimeout, _maxRows;
    private readonly Option<bool> _noOpen;
    private readonly NetworkSource _source;

    public ExploreVerb()
        : base(
            "explore",
            "Watch stories spread, in the browser.",
            "explore",
            "explore --votes votes.csv --fans fans.csv",
            "explore --uri http://localhost:7474 --port 8080 --no-open")
    {
        OptionGroup own = Group(Topic.Own);
        _port = own.Count("--port", "The port on 127.0.0.1. [default: any that is free]");
        _noOpen = own.Flag("--no-open", "Print the address, and leave the browser alone.");
        _queryTimeout = own.Rare.Count("--query-timeout", "The seconds that a console query may take. [default: 30]");
        _maxRows = own.Rare.Count("--max-rows", "The most rows that a console query returns. [default: 10000]");
        _source = new NetworkSource(this);
        Without("--retries", "--threads");
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        ExplorerOptions options = ReadOptions(args, terminal);
        if (_source.Input.IsGiven(args))
        {
            Network network = (await _source.ReadAsync(args, terminal, cancellation)).Network;
            string name = string.Join(", ", _source.Input.Files(args).Votes.Select(Path.GetFileName));
            options = options with { SourceName = name };
            return await ServeAsync(ExplorerServer.StartAsync(network, options, cancellation));
        }

        GraphTarget target = ReadGraph(args, terminal);
        options = options with { SourceName = target.ToString() };
        return await target.UseAsync(
            store => ServeAsync(ExplorerServer.StartAsync(store, options, cancellation)), cancellation);

        async Task<int> ServeAsync(Task<ExplorerServer> starting)
        {
            await using ExplorerServer server = await starting;
            terminal.Print(server.Address.AbsoluteUri);
            await terminal.Out.FlushAsync(cancellation);
            bool opened = !args.GetValue(_noOpen) && Browser.TryOpen(server.Address, terminal);
            terminal.Say($"{(opened ? "Opening" : "Open")} that address in a browser. Ctrl+C stops the explorer.");
            await Task.Delay(Timeout.Infinite, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            return ExitCode.Done;
        }
    }

    private GraphTarget ReadGraph(ParseResult args, Terminal terminal)
    {
        GraphTarget target = _source.Graph.Read(args, terminal);
        bool hasOwn = _source.Graph.IsGiven(args) || target.Server is not null || EmbeddedClient.Exists(target.Folder);
        if (!hasOwn && EmbeddedClient.Exists(DemoVerb.Folder))
        {
            terminal.Say($"There is no graph in '{target.Folder}', so this shows the demo's.");
            target = target with { Folder = DemoVerb.Folder };
        }

        // The page says at once that the graph is away, and asks again by itself.
        return target.Existing() with { Options = target.Options with { Retries = 1, Warn = null } };
    }

    private ExplorerOptions ReadOptions(ParseResult args, Terminal terminal)
    {
        // A bad option is refused here, and not when the first story is opened.
        _source.Engine.Read(args);
        var usual = new ExplorerOptions();
        return new ExplorerOptions
        {
            Port = args.GetValue(_port) ?? usual.Port,
            QueryTimeout = args.Positive(_queryTimeout) is { } time ? TimeSpan.FromSeconds(time) : usual.QueryTimeout,
            MaxRows = args.Positive(_maxRows) ?? usual.MaxRows,
            Cascades = stored => _source.Engine.Read(args, stored),
            Reword = Advice.InFlags,
            OnFault = exception => Failure.Report(exception, terminal),
        };
    }
}
