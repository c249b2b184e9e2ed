using System.CommandLine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal sealed class StatusVerb : Verb
{
    private const int FailuresShown = 10;

    private readonly Option<bool> _json;
    private readonly GraphOptions _graph;

    public StatusVerb()
        : base("status", "Show the last run, its error, and the stories that are waiting.", "status --json")
    {
        _json = this.AddJsonFlag("Print the status as JSON.");
        _graph = new GraphOptions(this);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        GraphTarget target = _graph.Read(args, terminal).Existing();
        GraphStatus status = await target.UseAsync(store => store.ReadStatusAsync(cancellation), cancellation);
        if (args.GetValue(_json))
        {
            terminal.PrintJson(Json.From(status));
            return ExitCode.Done;
        }

        terminal.Print($"Backlog: {status.Backlog:N0} of {Words.Count(status.Stories, "story", "stories")}. "
            + $"Deleted stories to clear: {status.DeletedStories:N0}. "
            + $"Voters whose links changed: {status.RelinkedVoters:N0}.");
        if (status.Runs is [])
        {
            terminal.Print("Nothing has been computed yet.");
            return ExitCode.Done;
        }

        terminal.PrintTable(
            ["shard", "last run", "started (UTC)", "seconds", "computed", "unchanged", "failed"],
            status.Runs.Select(run => new object?[]
            {
                run.Shard,
                run.Status,
                $"{run.StartedAt:yyyy-MM-dd HH:mm:ss}",
                run.FinishedAt - run.StartedAt is { } time ? Math.Round(time.TotalSeconds, 1) : null,
                run.StoriesComputed,
                run.StoriesUnchanged,
                run.StoriesFailed,
            }));
        foreach (RunRecord run in status.Runs.Where(run => run.Error is not null))
        {
            terminal.Print($"Error on shard {run.Shard}: {Advice.InFlags(run.Error!)}");
        }

        foreach (StoryFailure failure in status.Failures.Take(FailuresShown))
        {
            terminal.Print($"Failed story '{failure.StoryId}': {Advice.InFlags(failure.Error)}");
        }

        return ExitCode.Done;
    }
}
