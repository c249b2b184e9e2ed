using System.Diagnostics;

namespace CascadeGraphDb.Hosting;

/// <summary>Tells of each run in the log, the metrics, a trace and the worker's health.</summary>
internal sealed class RunMonitor(WorkerLog log, WorkerMetrics metrics, TimeProvider time)
{
    /// <summary>A poll does not try a failed story or file again, so the failure stands until the next run.</summary>
    private bool _failureStands;

    public static ActivitySource Traces { get; } = new(CascadeGraphServices.TelemetryName);

    public WorkerHealth Health { get; private set; } = new();

    public void Start(string graph, string shard, Schedule? schedule)
    {
        metrics.StartAtZero();
        log.WorkerStarted(graph, shard, schedule?.Description ?? "once");
        if (schedule?.Warning is { } warning)
        {
            log.Warning(warning);
        }
    }

    public void Expect(DateTimeOffset nextRun)
    {
        Health = Health with { NextRunAt = nextRun.UtcDateTime };
        if (nextRun > time.GetUtcNow())
        {
            log.NextRun(nextRun.UtcDateTime);
        }
    }

    public async Task WatchRunAsync(Func<CancellationToken, Task<RunReport>> run, CancellationToken stopping)
    {
        stopping.ThrowIfCancellationRequested();
        Health = Health with { Running = true, NextRunAt = null };
        log.RunStarted();
        var (report, seconds) = await TraceAsync("run", run, stopping);
        Record(report, seconds);
        (Health, _failureStands) = (After(report), IsPartlyFailed(report));
    }

    /// <summary>Returns whether it got through. One that finds nothing to do is neither logged nor counted.</summary>
    public async Task<bool> WatchPollAsync(Func<CancellationToken, Task<RunReport>> poll, CancellationToken stopping)
    {
        var (report, seconds) = await TraceAsync("poll", poll, stopping);
        if (!report.WasIdle && report.Outcome != RunOutcome.Skipped)
        {
            Record(report, seconds);
        }

        if (!_failureStands)
        {
            (Health, _failureStands) = (After(report) with { NextRunAt = Health.NextRunAt }, IsPartlyFailed(report));
        }

        return report.Computed is not null;
    }

    private static bool IsPartlyFailed(RunReport report) =>
        report is { Outcome: RunOutcome.Failed, Computed: not null };

    private async Task<(RunReport Report, double Seconds)> TraceAsync(
        string name, Func<CancellationToken, Task<RunReport>> run, CancellationToken stopping)
    {
        using Activity? span = Traces.StartActivity(name);
        long start = time.GetTimestamp();
        RunReport report = await run(stopping);
        span?.SetTag("cascadegraph.outcome", WorkerMetrics.Label(report.Outcome))
            .SetTag("cascadegraph.stories_computed", report.Computed?.StoriesComputed)
            .SetStatus(report.Outcome == RunOutcome.Failed ? ActivityStatusCode.Error : default, report.Error);
        return (report, Math.Round(time.GetElapsedTime(start).TotalSeconds, 3));
    }

    private WorkerHealth After(RunReport report) => new()
    {
        LastOutcome = report.Outcome,
        Error = report.Error,
        FinishedAt = time.GetUtcNow().UtcDateTime,
        SucceededAt = report.Outcome == RunOutcome.Succeeded ? time.GetUtcNow().UtcDateTime : Health.SucceededAt,
    };

    private void Record(RunReport report, double seconds)
    {
        metrics.CountRun(report, seconds);
        switch (report)
        {
            case { Outcome: RunOutcome.Succeeded, Computed: { } stories }:
                log.RunSucceeded(stories.StoriesComputed, stories.StoriesUnchanged, stories.StoriesDeleted, seconds);
                break;
            case { Outcome: RunOutcome.Skipped }:
                log.RunSkipped(report.Error);
                break;
            default:
                log.RunFailed(seconds, report.Error);
                break;
        }
    }
}
