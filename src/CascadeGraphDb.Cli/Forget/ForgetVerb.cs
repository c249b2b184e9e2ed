using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal sealed partial class ForgetVerb : Verb
{
    private readonly Option<string[]> _users;
    private readonly Option<string[]> _stories;
    private readonly Option<string> _before;
    private readonly Option<bool> _dryRun;
    private readonly Option<bool> _ownGraph;
    private readonly Option<bool> _undo;
    private readonly Option<bool> _json;
    private readonly GraphOptions _graph;
    private readonly MappingOptions _mapping;

    public ForgetVerb()
        : base(
            "forget",
            "Take users or stories out of the graph, and recompute what they touched.",
            "forget --before 2009-06-01 --dry-run",
            "forget --story story-01")
    {
        _users = this.Texts("--user", "id", "Remove this user, and pass over the id in later loads. May be repeated.");
        _stories = this.Texts("--story", "id", "Remove this story and its votes. May be repeated.");
        _before = this.Text("--before", "date", "Remove the stories whose last vote is older: 2009-06-01, or 90d ago.");
        _dryRun = this.Flag("--dry-run", "Count what would go, and change nothing.");
        _ownGraph = this.Flag("--own-graph", "Allow deleting what no load wrote, as in a graph of your own.");
        _undo = this.Flag("--undo", "With --user: let later loads take the id again.");
        _json = this.AddJsonFlag();
        _graph = new GraphOptions(this);
        _mapping = new MappingOptions(this);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        ForgetOptions options = Read(args);
        GraphTarget target = _mapping.Apply(args, _graph.Read(args, terminal)).Existing();
        if (args.GetValue(_undo))
        {
            int undone =
                await target.UseAsync(store => store.UndoForgetAsync(options.Users, cancellation), cancellation);
            Show(
                new JsonObject { ["usersUndone"] = undone },
                undone == 0
                    ? "No such id was forgotten, so nothing changed."
                    : $"Later loads will take {Words.Count(undone, "user")} again. Nothing comes back until then.");
            return ExitCode.Done;
        }

        ForgetSummary summary =
            await target.UseAsync(terminal, store => store.ForgetAsync(options, cancellation), cancellation);
        ForgetReport.Warn(terminal, summary);
        Show(ForgetReport.ToJson(summary, options), ForgetReport.Describe(summary, options, target));
        return summary.Computed is { Failures.Count: > 0 } ? ExitCode.Failed : ExitCode.Done;

        void Show(JsonNode json, params string[] lines)
        {
            if (args.GetValue(_json))
            {
                terminal.PrintJson(json);
            }
            else
            {
                Array.ForEach(lines, terminal.Print);
            }
        }
    }

    /// <summary>Only ISO dates: a guess at 01/02/2009 or at a bare number would delete the wrong stories.</summary>
    private static DateTimeOffset ParseBefore(string text) =>
        Age().IsMatch(text) ? TimeProvider.System.GetUtcNow() - Durations.Parse("--before", text.Replace(" ago", ""))
        : IsoDate().IsMatch(text)
            && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
            ? time
            : throw new InputException(
                $"--before takes a date such as 2009-06-01 or 2009-06-01T12:00Z, or an age such as 90d, not '{text}'.");

    [GeneratedRegex(@"^\d{4}-\d\d-\d\d([T ]\d\d:|$)")]
    private static partial Regex IsoDate();

    [GeneratedRegex(@"^[\d.]+ ?[hdwy]( ago)?$")]
    private static partial Regex Age();

    private ForgetOptions Read(ParseResult args)
    {
        var options = new ForgetOptions
        {
            Users = args.GetValue(_users) ?? [],
            Stories = args.GetValue(_stories) ?? [],
            Before = args.GetValue(_before) is { } before ? ParseBefore(before) : null,
            DryRun = args.GetValue(_dryRun),
            OwnGraph = args.GetValue(_ownGraph),
        };
        string? mistake = options switch
        {
            { Users: [], Stories: [], Before: null } => "forget needs --user ID, --story ID or --before DATE.",
            _ when options.Users.Concat(options.Stories).Contains("") => "An id cannot be empty.",
            not { Stories: [], Before: null, DryRun: false } when args.GetValue(_undo) =>
                "--undo goes with --user alone. To bring a story back, load it again.",
            _ => null,
        };
        return mistake is null ? options : throw new InputException(mistake);
    }
}
