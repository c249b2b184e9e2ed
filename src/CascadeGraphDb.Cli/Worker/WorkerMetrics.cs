using System.Text.Json.Serialization;
using CascadeGraphDb.Graph;
using Prometheus;

namespace CascadeGraphDb.Cli;

/// <summary>The body of <c>/healthz</c>.</summary>
internal sealed record WorkerHealth
{
    public bool Healthy => LastOutcome != RunOutcome.Failed;

    public bool Running { get; init; }

    [JsonIgnore]
    public RunOutcome? LastOutcome { get; init; }

    public string? LastRun => LastOutcome is { } outcome ? WorkerMetrics.Label(outcome) : null;

    public string? Error { get; init; }

    public DateTime? FinishedAt { get; init; }

    public DateTime? SucceededAt { get; init; }

    public DateTime? NextRunAt { get; init; }
}

/// <summary>What the endpoints tell. The worker's loop is the only writer.</summary>
internal sealed class WorkerMetrics
{
    private readonly Counter _runs, _files, _votes, _links, _computed;
    private readonly Gauge _running, _seconds, _succeededAt, _failedStories;

    public WorkerMetrics()
    {
        MetricFactory make = Metrics.WithCustomRegistry(Registry);
        _runs = make.CreateCounter("cascadegraph_runs_total", "Runs that have ended.", ["outcome"]);
        _files = make.CreateCounter("cascadegraph_files_total", "Files loaded or set aside.", ["outcome"]);
        _votes = make.CreateCounter("cascadegraph_votes_loaded_total", "Votes added to the graph.");
        _links = make.CreateCounter("cascadegraph_links_loaded_total", "Links added to the graph.");
        _computed = make.CreateCounter("cascadegraph_stories_computed_total", "Stories whose results were written.");
        _failedStories = make.CreateGauge("cascadegraph_stories_failed", "Stories that failed in the last compute.");
        _running = make.CreateGauge("cascadegraph_running", "1 during a run.");
        _seconds = make.CreateGauge("cascadegraph_last_run_duration_seconds", "How long the last run took.");
        _succeededAt = make.CreateGauge("cascadegraph_last_success_timestamp_seconds", "When a run last succeeded.");

        // A series that first appears at 1 shows no increase to alert on.
        Array.ForEach(Enum.GetValues<RunOutcome>(), outcome => _runs.WithLabels(Label(outcome)).Publish());
        Array.ForEach(["loaded", "rejected"], outcome => _files.WithLabels(outcome).Publish());
    }

    public CollectorRegistry Registry { get; } = Metrics.NewCustomRegistry();

    public WorkerHealth Health { get; private set; } = new();

    public static string Label(RunOutcome outcome) => outcome.ToString().ToLowerInvariant();

    public void Expect(DateTimeOffset nextRun) => Health = Health with { NextRunAt = nextRun.UtcDateTime };

    public void StartRun()
    {
        _running.Set(1);
        Health = Health with { Running = true, NextRunAt = null };
    }

    public void CountLoad(int files, LoadSummary loaded)
    {
        _files.WithLabels("loaded").Inc(files);
        _votes.Inc(loaded.VotesAdded);
        _links.Inc(loaded.LinksAdded);
    }

    public void CountRejectedFile() => _files.WithLabels("rejected").Inc();

    public void EndRun(RunReport report, DateTimeOffset now, double seconds)
    {
        _running.Set(0);
        _seconds.Set(seconds);
        _runs.WithLabels(Label(report.Outcome)).Inc();
        if (report.Computed is { } stories)
        {
            _computed.Inc(stories.StoriesComputed);
            _failedStories.Set(stories.Failures.Count);
        }

        bool succeeded = report.Outcome == RunOutcome.Succeeded;
        if (succeeded)
        {
            _succeededAt.SetToTimeUtc(now);
        }

        Health = new WorkerHealth
        {
            LastOutcome = report.Outcome,
            Error = report.Error,
            FinishedAt = now.UtcDateTime,
            SucceededAt = succeeded ? now.UtcDateTime : Health.SucceededAt,
        };
    }
}
