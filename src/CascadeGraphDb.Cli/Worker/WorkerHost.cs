using System.Net.Sockets;
using CascadeGraphDb.Engine;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CascadeGraphDb.Cli;

/// <summary>Puts the worker together. The builders are empty, so no stray variable or file can open a port.</summary>
internal static class WorkerHost
{
    public static async Task<int> RunAsync(
        WorkerSettings settings, WorkerLog log, TimeProvider time, CancellationToken cancellation)
    {
        var metrics = new WorkerMetrics();
        using IHost host = settings.Listen is { } address
            ? Endpoints.Build(address, metrics, log, AddServices)
            : BuildWithoutEndpoints();
        try
        {
            await host.StartAsync(CancellationToken.None);
        }
        catch (Exception exception) when (exception is IOException or SocketException)
        {
            throw new InputException(
                $"--listen cannot use {settings.Listen}: {exception.GetBaseException().Message}", exception);
        }

        await host.WaitForShutdownAsync(cancellation);
        SyncWorker worker = host.Services.GetServices<IHostedService>().OfType<SyncWorker>().Single();
        if (worker.ExecuteTask?.Exception is { } fault)
        {
            throw fault;
        }

        log.WorkerStopped();
        return settings.Schedule is not null || metrics.Health.LastOutcome == RunOutcome.Succeeded
            ? ExitCode.Done
            : ExitCode.Failed;

        IHost BuildWithoutEndpoints()
        {
            var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
            AddServices(builder.Services);
            return builder.Build();
        }

        void AddServices(IServiceCollection services) => services
            .Configure<HostOptions>(options => options.ShutdownTimeout = Timeout.InfiniteTimeSpan)
            .AddSingleton<IHostLifetime, CommandLifetime>()
            .AddSingleton(settings).AddSingleton(time).AddSingleton(log).AddSingleton(metrics)
            .AddSingleton<FileIntake>().AddSingleton<WorkerRun>()
            .AddHostedService<SyncWorker>();
    }

    /// <summary>The command line already turns signals into cancellation, and bounds the wait that follows.</summary>
    private sealed class CommandLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
