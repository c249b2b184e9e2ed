using System.CommandLine;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

/// <summary>
/// Parses the arguments, runs one verb, and turns whatever goes wrong into a message and an exit code.
/// </summary>
internal static class Tool
{
    private static readonly Entry[] Verbs =
    [
        new("demo", () => new DemoVerb()),
        new("sync", () => new SyncVerb()),
        new("load", () => new LoadVerb()),
        new("compute", () => new ComputeVerb()),
        new("query", () => new QueryVerb()),
        new("export", () => new ExportVerb()),
        new("analyze", () => new AnalyzeVerb()),
        new("inspect", () => new InspectVerb()),
        new("worker", () => new WorkerVerb(TimeProvider.System)),
        new("status", () => new StatusVerb()),
        new("install", () => new InstallVerb()),
        new("uninstall", () => new UninstallVerb()),
        new("fit", () => new FitVerb()),
        new("report", () => new ReportVerb()),
        new("stream", () => new StreamVerb()),
        new("reconstruct", () => new ReconstructVerb()),
        new("similar", () => new SimilarVerb()),
        new("anomalies", () => new AnomaliesVerb()),
        new("estimate", () => new EstimateVerb()),
        new("simulate", () => new SimulateVerb()),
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
        Entry[] chosen = Array.Find(Verbs, entry => entry.Name == name) is { } named ? [named] : Verbs;
        foreach (Entry entry in chosen)
        {
            Verb verb = entry.Create();
            verb.SetAction((parsed, stopping) => verb.RunAsync(parsed, terminal, stopping));
            root.Add(verb);
        }

        HelpWithExample.Install(root);
        return root;
    }

    private sealed record Entry(string Name, Func<Verb> Create);
}
