using Microsoft.Extensions.Hosting;

namespace CascadeGraphDb.Cli;

/// <summary>Starts runs on schedule. One loop does both the waiting and the running, so runs cannot overlap.</summary>
internal sealed class SyncWorker(
    WorkerSettings settings,
    WorkerRun run,
    WorkerMetrics metrics,
    WorkerLog log,
    TimeProvider time,
    IHostApplicationLifetime lifetime) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // The endpoints start after this service. If their port is taken, nothing should have been written.
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        using CancellationTokenRegistration signal = lifetime.ApplicationStarted.Register(started.SetResult);
        try
        {
            await started.Task.WaitAsync(stoppingToken);
            string shard = settings.Compute.Shard.ToString();
            log.WorkerStarted(settings.Graph, shard, settings.Schedule?.Description ?? "once");
            await (settings.Schedule is { } schedule ? FollowAsync(schedule, stoppingToken) : RunAsync(stoppingToken));
            lifetime.StopApplication();
        }
        catch (Exception) when (stoppingToken.IsCancellationRequested)
        {
            // Whatever was cut off is taken up by the next run.
        }
    }

    private async Task FollowAsync(Schedule schedule, CancellationToken stopping)
    {
        for (DateTimeOffset next = schedule.First; ; next = schedule.After(time.GetUtcNow()))
        {
            metrics.Expect(next);
            if (next > time.GetUtcNow())
            {
                log.NextRun(next.UtcDateTime);
            }

            await time.WaitUntilAsync(next, stopping);
            await RunAsync(stopping);
        }
    }

    private async Task RunAsync(CancellationToken stopping)
    {
        stopping.ThrowIfCancellationRequested();
        long start = time.GetTimestamp();
        metrics.StartRun();
        log.RunStarted();
        RunReport report = await run.RunAsync(stopping);
        double seconds = Math.Round(time.GetElapsedTime(start).TotalSeconds, 3);
        metrics.EndRun(report, time.GetUtcNow(), seconds);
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
