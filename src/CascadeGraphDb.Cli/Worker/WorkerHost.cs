using System.Net;
using System.Net.Sockets;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace CascadeGraphDb.Cli;

/// <summary>Hosts the worker. The builders are empty, so no stray variable or file can open a port.</summary>
internal static class WorkerHost
{
    public static async Task<int> RunAsync(
        Action<CascadeGraphOptions> configure,
        IPEndPoint? listen,
        TerminalLogger logger,
        TimeProvider time,
        CancellationToken cancellation)
    {
        using IHost host = listen is null ? BuildWithoutEndpoints() : Endpoints.Build(listen, new(logger), AddServices);
        try
        {
            await host.StartAsync(CancellationToken.None);
        }
        catch (OptionsValidationException exception)
        {
            throw new InputException(string.Join(' ', exception.Failures), exception);
        }
        catch (Exception exception) when (exception is IOException or SocketException)
        {
            throw new InputException(
                $"--listen cannot use {listen}: {exception.GetBaseException().Message}", exception);
        }

        var worker = host.Services.GetRequiredService<CascadeGraphWorker>();
        await worker.ExecuteTask!.WaitAsync(cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await host.StopAsync(CancellationToken.None);
        if (worker.ExecuteTask.Exception is { } fault)
        {
            throw fault;
        }

        bool once = host.Services.GetRequiredService<IOptions<CascadeGraphOptions>>().Value.Once;
        return !once || worker.Health.LastOutcome == RunOutcome.Succeeded ? ExitCode.Done : ExitCode.Failed;

        IHost BuildWithoutEndpoints()
        {
            var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
            AddServices(builder.Services);
            return builder.Build();
        }

        void AddServices(IServiceCollection services) => services
            .Configure<HostOptions>(options => options.ShutdownTimeout = Timeout.InfiniteTimeSpan)
            .AddSingleton<IHostLifetime, CommandLifetime>()
            .AddSingleton<ILoggerProvider>(logger)
            .AddSingleton(time)
            .AddCascadeGraph(configure);
    }

    /// <summary>The command line already turns signals into cancellation, and bounds the wait that follows.</summary>
    private sealed class CommandLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
