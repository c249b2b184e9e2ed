using System.CommandLine;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

/// <summary>
/// Parses the arguments, runs one verb, and turns whatever goes wrong into a message and an exit code.
/// </summary>
internal static class Tool
{
    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellation = default)
    {
        RootCommand root = Create(terminal);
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

    public static RootCommand Create(Terminal terminal)
    {
        var root = new RootCommand("Shows how a story spreads through a social network. Start with: cascadegraph demo");
        foreach (Verb verb in AllVerbs())
        {
            verb.SetAction((parsed, stopping) => verb.RunAsync(parsed, terminal, stopping));
            root.Add(verb);
        }

        HelpWithExample.Install(root);
        return root;
    }

    private static Verb[] AllVerbs() =>
    [
        new DemoVerb(),
        new SyncVerb(),
        new LoadVerb(),
        new ComputeVerb(),
        new QueryVerb(),
        new ExportVerb(),
        new AnalyzeVerb(),
        new InspectVerb(),
        new WorkerVerb(TimeProvider.System),
        new StatusVerb(),
        new InstallVerb(),
        new UninstallVerb(),
        new FitVerb(),
        new ReportVerb(),
        new StreamVerb(),
        new ReconstructVerb(),
        new SimilarVerb(),
        new AnomaliesVerb(),
        new EstimateVerb(),
        new SimulateVerb(),
    ];
}
