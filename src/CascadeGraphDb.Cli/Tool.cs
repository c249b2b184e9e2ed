using System.CommandLine;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

/// <summary>
/// Parses the arguments, runs one verb, and turns whatever goes wrong into a message and an exit code.
/// </summary>
internal static class Tool
{
    private const string Start = "Start here";
    private const string Sync = "Put results in a graph";
    private const string Ask = "Get results out";
    private const string Files = "Work from files, with no database";
    private const string Study = "Study the cascades";
    private const string Upkeep = "Look after a graph";

    private static readonly string[] HelpFlags = ["--help", "-h", "-?", "/?", "/h", HelpPage.AllOptions];

    private static readonly Entry[] Verbs =
    [
        new(Start, "demo", () => new DemoVerb()),
        new(Start, "explore", () => new ExploreVerb()),
        new(Sync, "sync", () => new SyncVerb()),
        new(Sync, "load", () => new LoadVerb()),
        new(Sync, "compute", () => new ComputeVerb()),
        new(Sync, "worker", () => new WorkerVerb(TimeProvider.System)),
        new(Sync, "status", () => new StatusVerb()),
        new(Ask, "query", () => new QueryVerb()),
        new(Ask, "export", () => new ExportVerb()),
        new(Files, "inspect", () => new InspectVerb()),
        new(Files, "analyze", () => new AnalyzeVerb()),
        new(Files, "stream", () => new StreamVerb()),
        new(Study, "report", () => new ReportVerb()),
        new(Study, "fit", () => new FitVerb()),
        new(Study, "estimate", () => new EstimateVerb()),
        new(Study, "compare", () => new CompareVerb()),
        new(Study, "similar", () => new SimilarVerb()),
        new(Study, "anomalies", () => new AnomaliesVerb()),
        new(Study, "reconstruct", () => new ReconstructVerb()),
        new(Study, "simulate", () => new SimulateVerb()),
        new(Upkeep, "forget", () => new ForgetVerb()),
        new(Upkeep, "backup", () => new BackupVerb()),
        new(Upkeep, "restore", () => new RestoreVerb()),
        new(Upkeep, "install", () => new InstallVerb()),
        new(Upkeep, "uninstall", () => new UninstallVerb()),
    ];

    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellation = default)
    {
        try
        {
            args = args switch { [] => ["--help"], ["help", .. var rest] => [.. rest, "--help"], _ => args };
            bool namesVerb = Array.Exists(Verbs, entry => entry.Name == args[0]);
            if (!namesVerb && args[0] is not ("--version" or ['[', ..]) && !HelpFlags.Contains(args[0]))
            {
                throw Slips.NoSuchVerb(args[0], Verbs.Select(entry => entry.Name));
            }

            RootCommand root = Create(terminal, args[0]);
            Verb? verb = namesVerb ? (Verb)root.Subcommands[0] : null;
            if (args.TakeWhile(arg => arg != "--").Any(HelpFlags.Contains))
            {
                ShowHelp(root, verb, args.Contains(HelpPage.AllOptions), terminal);
                return ExitCode.Done;
            }

            if (verb is not null)
            {
                Slips.RefuseUnknownOptions(verb, args[1..]);
            }

            // An id may well start with @, so that does not name a file of arguments.
            ParseResult parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                string causes = string.Join(' ', parsed.Errors.Select(error => error.Message).Distinct());
                throw new InputException($"{causes} See: cascadegraph {(verb is null ? "" : verb.Name + " ")}--help");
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

        return root;
    }

    private static void ShowHelp(RootCommand root, Verb? verb, bool all, Terminal terminal)
    {
        var page = new HelpPage(terminal.Out, terminal.OutIsScreen ? Math.Max(60, Console.WindowWidth) : int.MaxValue);
        if (verb is null)
        {
            page.WriteVerbs(root, Verbs.Zip(root.Subcommands).GroupBy(one => one.First.Task, one => (Verb)one.Second));
        }
        else
        {
            page.WriteVerb(verb, all);
        }
    }

    private sealed record Entry(string Task, string Name, Func<Verb> Create);
}
