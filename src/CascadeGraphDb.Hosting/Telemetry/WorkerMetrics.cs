using System.Diagnostics.Metrics;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Hosting;

/// <summary>The worker's instruments, named as Prometheus shows them. The worker's loop is the only writer.</summary>
internal sealed class WorkerMetrics
{
    private readonly Counter<long> _runs, _files, _votes, _links, _computed;
    private double _seconds, _failedStories;

    public WorkerMetrics(IMeterFactory meters, Func<WorkerHealth> health)
    {
        Meter meter = meters.Create(CascadeGraphServices.TelemetryName);
        _runs = Counter("runs_total", "Runs that have ended.");
        _files = Counter("files_total", "Files loaded or set aside.");
        _votes = Counter("votes_loaded_total", "Votes added to the graph.");
        _links = Counter("links_loaded_total", "Links added to the graph.");
        _computed = Counter("stories_computed_total", "Stories whose results were written.");
        Gauge("stories_failed", "Stories that failed in the last compute.", () => _failedStories);
        Gauge("running", "1 during a run.", () => health().Running ? 1 : 0);
        Gauge("last_run_duration_seconds", "How long the last run took.", () => _seconds);
        Gauge(
            "last_success_timestamp_seconds",
            "When a run last succeeded.",
            () => (health().SucceededAt - DateTime.UnixEpoch)?.TotalSeconds ?? 0);

        Counter<long> Counter(string name, string description) =>
            meter.CreateCounter<long>($"cascadegraph_{name}", description: description);

        void Gauge(string name, string description, Func<double> value) =>
            meter.CreateObservableGauge($"cascadegraph_{name}", value, description: description);
    }

    public static string Label(RunOutcome outcome) => outcome.ToString().ToLowerInvariant();

    /// <summary>A series that first appears at 1 shows no increase to alert on.</summary>
    public void StartAtZero()
    {
        Array.ForEach(Enum.GetValues<RunOutcome>(), outcome => _runs.Add(0, Outcome(Label(outcome))));
        Array.ForEach(["loaded", "rejected"], outcome => _files.Add(0, Outcome(outcome)));
        Array.ForEach([_votes, _links, _computed], counter => counter.Add(0));
    }

    public void CountLoad(int files, LoadSummary loaded)
    {
        _files.Add(files, Outcome("loaded"));
        _votes.Add(loaded.VotesAdded);
        _links.Add(loaded.LinksAdded);
    }

    public void CountRejectedFile() => _files.Add(1, Outcome("rejected"));

    public void CountRun(RunReport report, double seconds)
    {
        _seconds = seconds;
        _runs.Add(1, Outcome(Label(report.Outcome)));
        if (report.Computed is { } stories)
        {
            _computed.Add(stories.StoriesComputed);
            _failedStories = stories.Failures.Count;
        }
    }

    private static KeyValuePair<string, object?> Outcome(string label) => new("outcome", label);
}
