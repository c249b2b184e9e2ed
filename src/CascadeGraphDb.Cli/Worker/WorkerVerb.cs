using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

internal sealed class WorkerVerb : Verb
{
    private readonly TimeProvider _time;
    private readonly Option<string> _every, _cron, _timeZone, _watch, _settle, _listen, _logFormat, _config;
    private readonly Option<bool> _once;
    private readonly InputOptions _input;
    private readonly ComputingOptions _computing;
    private readonly WritingOptions _graph;

    public WorkerVerb(TimeProvider time)
        : base(
            "worker",
            "Load and compute on a schedule, until stopped.",
            "worker --every 5m --watch inbox --listen 9464",
            "worker --cron \"0 3 * * *\" --time-zone Europe/Berlin --verify --uri http://localhost:7474")
    {
        _time = time;
        _every = this.Text("--every", "time", "Run now and at this interval, such as 30s or 1h30m. [default: 5m]");
        _cron = this.Text("--cron", "expression", "Run at these times: five fields, or six with seconds first.");
        _timeZone = this.Text("--time-zone", "name", "The zone of --cron, such as Europe/Berlin. [default: UTC]");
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

    public override Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        args = new LayeredSettings(this, _config, terminal).Resolve(args);
        LogFormat format =
            args.Choice<LogFormat>(_logFormat) ?? (terminal.ErrorIsScreen ? LogFormat.Text : LogFormat.Json);
        var log = new WorkerLog(new TerminalLogger(terminal, format, _time));
        var logged = new Terminal(terminal.Out, new LoggedRemarks(log)) { Variable = terminal.Variable };
        string graph = _graph.Read(args, logged).ToString();
        var settings = new WorkerSettings
        {
            Schedule = ReadSchedule(args),
            Graph = graph,
            Target = () => _graph.Read(args, logged) with { AppendTrace = true },
            Compute = _computing.Read(args),
            Files = Lasting(_input.Files(args)),
            Reading = _input.ReadOptions(args, logged),
            Settle = Durations.Parse(_settle.Name, args.GetValue(_settle) ?? "5s"),
            Listen = args.GetValue(_listen) is { } address ? Endpoints.ParseAddress(address) : null,

            // Last, because it makes folders.
            Watched = args.GetValue(_watch) is { } folder ? WatchedFolder.Open(folder, _input.Files(args)) : null,
        };
        return WorkerHost.RunAsync(settings, log, _time, cancellation);
    }

    private static InputFiles Lasting(InputFiles files) =>
        NamedFiles.PathsOf(files).FirstOrDefault(path => !File.Exists(path)) switch
        {
            null => files,
            InputFiles.StandardInput => throw new InputException("A worker cannot read standard input. Name a file."),
            var missing => throw new InputException($"There is no file '{missing}'."),
        };

    private Schedule? ReadSchedule(ParseResult args) => (args.GetValue(_every), args.GetValue(_cron)) switch
    {
        (not null, not null) => throw new InputException("Give --every or --cron, not both."),
        _ when args.GetValue(_once) => null,
        (_, { } cron) => Schedule.Cron(cron, args.GetValue(_timeZone), _time.GetUtcNow()),
        (var every, _) => Schedule.Every(every ?? "5m", _time.GetUtcNow()),
    };
}
