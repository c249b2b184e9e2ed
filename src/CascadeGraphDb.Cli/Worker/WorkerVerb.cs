using System.CommandLine;
using System.Net;
using CascadeGraphDb.Hosting;

namespace CascadeGraphDb.Cli;

internal sealed class WorkerVerb : Verb
{
    private readonly TimeProvider _time;
    private readonly Option<string> _every, _cron, _timeZone, _poll, _keep, _watch, _settle;
    private readonly Option<string> _listen, _logFormat, _config;
    private readonly Option<bool> _once;
    private readonly InputOptions _input;
    private readonly ComputingOptions _computing;
    private readonly WritingOptions _graph;

    public WorkerVerb(TimeProvider time)
        : base(
            "worker",
            "Load and compute on a schedule, until stopped.",
            "worker --every 5m --poll 2s --watch inbox --listen 9464",
            "worker --cron \"0 3 * * *\" --time-zone Europe/Berlin --verify --uri http://localhost:7474")
    {
        _time = time;
        _every = this.Text("--every", "time", "Run now and at this interval, such as 30s or 1h30m. [default: 5m]");
        _cron = this.Text("--cron", "expression", "Run at these times: five fields, or six with seconds first.");
        _timeZone = this.Text("--time-zone", "name", "The zone of --cron, such as Europe/Berlin. [default: UTC]");
        _poll = this.Text("--poll", "time", "Between runs, look for new votes and files this often, such as 2s.");
        _keep = this.Text("--keep", "time", "Delete the stories whose last vote is older than this, such as 90d.");
        _once = this.Flag("--once", "Run now and exit, for a scheduler of your own.");
        _watch = this.Text("--watch", "dir", "Load each file in this folder, and move it to loaded/ or rejected/.");
        _settle = this.Text("--settle", "time", "How long a file must be unchanged before it is read. [default: 5s]");
        _listen = this.Text("--listen", "[ip:]port", "Serve /healthz and /metrics, on 127.0.0.1 if no IP is given.");
        _logFormat = this.Text("--log-format", "text|json", "The log's lines. [default: text on a screen, else json]");
        _config = this.Text(
            "--config", "file", "Options as JSON. Flags come first, then variables such as CASCADEGRAPH_EVERY.");
        _input = new InputOptions(this);
        _computing = new ComputingOptions(this);
        _graph = new WritingOptions(this);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        args = new LayeredSettings(this, _config, terminal).Resolve(args);
        LogFormat format =
            args.Choice<LogFormat>(_logFormat) ?? (terminal.ErrorIsScreen ? LogFormat.Text : LogFormat.Json);
        using var logger = new TerminalLogger(terminal, format, _time);
        using var logged =
            new Terminal(terminal.Out, new LoggedRemarks(new ToolLog(logger))) { Variable = terminal.Variable };
        IPEndPoint? listen = args.GetValue(_listen) is { } address ? Endpoints.ParseAddress(address) : null;
        GraphTarget target = _graph.Read(args, logged) with { AppendTrace = true };
        await using FileStream? trace = target.OpenTrace();
        return await WorkerHost.RunAsync(Configure, listen, logger, _time, cancellation);

        void Configure(CascadeGraphOptions options)
        {
            // The options are read for each opening, so that a changed password file takes effect without a restart.
            options.Client = _ => _graph.Read(args, logged).Connect();
            options.Name = target.ToString();
            options.Store = target.Options with { Trace = trace };
            options.Compute = _computing.Read(args);
            options.Files = _input.Files(args);
            options.Reading = _input.ReadOptions(args, logged);
            options.Watch = args.GetValue(_watch);
            options.WordRejection = reason => Terminal.Printable(Advice.InFlags(reason));
            options.Settle = Time(_settle) ?? options.Settle;
            (options.Cron, options.TimeZone) = (args.GetValue(_cron), args.GetValue(_timeZone));
            (options.Every, options.Poll, options.Keep) = (Time(_every), Time(_poll), Time(_keep));
            options.Once = args.GetValue(_once);
        }

        TimeSpan? Time(Option<string> option) =>
            args.GetValue(option) is { } text ? Durations.Parse(option.Name, text) : null;
    }
}
