using System.CommandLine;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

/// <summary>
/// Parses the arguments, runs one verb, and turns whatever goes wrong into a message and an exit code.
/// </summary>
internal static class Tool
{
    private static readonly string[] VerbNames =
    [
        "demo", "sync", "load", "compute", "query", "export", "analyze", "inspect", "worker", "status",
        "install", "uninstall", "fit", "report", "stream", "reconstruct", "similar", "anomalies", "estimate", "simulate",
    ];

    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellation = default)
    {
        RootCommand root = Create(terminal, args is [var first, ..] ? first : null);
        try
        {
            // An id may well start with @, so that does not name a file of arguments.
            ParseResult parsed = root.Parse(args is [] ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                string verb = parsed.CommandResult.Command is Verb known ? known.Name + " " : "";
                string causes = string.Join(' ', parsed.Errors.Select(error => error.Message).Distinct());
                throw new InputException($"{causes} See: cascadegraph {verb}--help");
            }

            return await parsed.InvokeAsync(
                new InvocationConfiguration
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,

                    // The embedded graph needs a while to close a large database.
                    ProcessTerminationTimeout = TimeSpan.FromMinutes(2),
                },
                cancellation);
        }
        catch (Exception exception)
        {
            return Failure.Report(exception, terminal);
        }
    }

    /// <summary>With a verb's name, only that verb is set up, which spares the start of every run.</summary>
    public static RootCommand Create(Terminal terminal, string? name = null)
    {
        var root = new RootCommand("Shows how a story spreads through a social network. Start with: cascadegraph demo");
        Verb[] verbs = VerbNamed(name) is { } named ? [named] : Array.ConvertAll(VerbNames, each => VerbNamed(each)!);
        foreach (Verb verb in verbs)
        {
            verb.SetAction((parsed, stopping) => verb.RunAsync(parsed, terminal, stopping));
            root.Add(verb);
        }

        HelpWithExample.Install(root);
        return root;
    }

    private static Verb? VerbNamed(string? name) => name switch
    {
        "demo" => new DemoVerb(),
        "sync" => new SyncVerb(),
        "load" => new LoadVerb(),
        "compute" => new ComputeVerb(),
        "query" => new QueryVerb(),
        "export" => new ExportVerb(),
        "analyze" => new AnalyzeVerb(),
        "inspect" => new InspectVerb(),
        "worker" => new WorkerVerb(TimeProvider.System),
        "status" => new StatusVerb(),
        "install" => new InstallVerb(),
        "uninstall" => new UninstallVerb(),
        "fit" => new FitVerb(),
        "report" => new ReportVerb(),
        "stream" => new StreamVerb(),
        "reconstruct" => new ReconstructVerb(),
        "similar" => new SimilarVerb(),
        "anomalies" => new AnomaliesVerb(),
        "estimate" => new EstimateVerb(),
        "simulate" => new SimulateVerb(),
        _ => null,
    };
}
