using System.Diagnostics.Metrics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace CascadeGraphDb.Hosting;

/// <summary>
/// Loads and computes on a schedule. One loop does both the waiting and the running, so runs cannot overlap. A failed
/// run never ends it.
/// </summary>
public sealed class CascadeGraphWorker : BackgroundService
{
    private readonly IServiceProvider _services;
    private readonly CascadeGraphOptions _options;
    private readonly TimeProvider _time;
    private readonly WorkerLog _log;
    private readonly RunMonitor _monitor;
    private readonly FileIntake _intake;

    internal CascadeGraphWorker(IServiceProvider services)
    {
        _services = services;
        _options = services.GetRequiredService<IOptions<CascadeGraphOptions>>().Value;
        _time = services.GetRequiredService<TimeProvider>();
        _log = new WorkerLog(services.GetRequiredService<ILogger<CascadeGraphWorker>>());
        var metrics = new WorkerMetrics(services.GetRequiredService<IMeterFactory>(), () => Health);
        _monitor = new RunMonitor(_log, metrics, _time);
        _intake = new FileIntake(_options, _log, metrics, _time);
    }

    /// <summary>How its last run went, and when the next is due.</summary>
    public WorkerHealth Health => _monitor.Health;

    /// <inheritdoc/>
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            await HostStartedAsync(stoppingToken);
            await WorkAsync(stoppingToken);
        }
        catch (Exception) when (stoppingToken.IsCancellationRequested)
        {
            // Whatever was cut off is taken up by the next run.
        }

        _log.WorkerStopped();
    }

    /// <summary>A web server starts after this service. If its port is taken, nothing should be written.</summary>
    private async Task HostStartedAsync(CancellationToken stopping)
    {
        if (_services.GetService<IHostApplicationLifetime>() is { } host)
        {
            var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            using CancellationTokenRegistration signal = host.ApplicationStarted.Register(started.SetResult);
            await started.Task.WaitAsync(stopping);
        }
    }

    private async Task WorkAsync(CancellationToken stopping)
    {
        await using var graph = new GraphAccess(_options, _services, _log);
        var run = new WorkerRun(_options, graph, _intake, _log, _time);
        Schedule? schedule = Schedule.Of(_options, _time.GetUtcNow());
        _monitor.Start(graph.Name, _options.Compute.Shard.ToString(), schedule);
        if (schedule is null)
        {
            await _monitor.WatchRunAsync(run.RunAsync, stopping);
            return;
        }

        for (DateTimeOffset next = schedule.First; ; next = schedule.After(_time.GetUtcNow()))
        {
            _monitor.Expect(next);
            await PollUntilAsync(next, run, stopping);
            await _time.WaitUntilAsync(next, stopping);
            await _monitor.WatchRunAsync(run.RunAsync, stopping);
        }
    }

    private async Task PollUntilAsync(DateTimeOffset end, WorkerRun run, CancellationToken stopping)
    {
        if (_options.Poll is not { } interval)
        {
            return;
        }

        // Each failure doubles the pause, so that a lost server fills no log and a wrong password locks no account.
        int failures = Health.Healthy ? 0 : 1;
        for (DateTimeOffset last = _time.GetUtcNow(); last + Pause() < end && _time.GetUtcNow() < end;)
        {
            await _time.WaitUntilAsync(last + Pause(), stopping);
            last = _time.GetUtcNow();
            failures = await _monitor.WatchPollAsync(run.PollAsync, stopping) ? 0 : failures + 1;
        }

        TimeSpan Pause() => interval * (1 << Math.Min(failures, 6));
    }
}
