using System.Net;
using System.Net.Sockets;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CascadeGraphDb.Explorer;

/// <summary>Serves, on loopback, a page on which to watch stories spread. It never writes to its data.</summary>
public sealed class ExplorerServer : IAsyncDisposable
{
    private const int LargestRequestBytes = 1_000_000;

    private readonly WebApplication _app;

    private ExplorerServer(WebApplication app, Uri address) => (_app, Address) = (app, address);

    /// <summary>The page's address. It holds a random token, and whoever has it can read the data.</summary>
    public Uri Address { get; }

    /// <summary>Serves a graph, which others may write to meanwhile. The store stays the caller's.</summary>
    /// <exception cref="InputException">The port cannot be used.</exception>
    public static Task<ExplorerServer> StartAsync(
        CascadeStore store, ExplorerOptions? options = null, CancellationToken cancellation = default) =>
        StartAsync(new GraphSource(store), options ?? new(), cancellation);

    /// <summary>Serves a network in memory. The Cypher console then has nothing to ask.</summary>
    /// <exception cref="InputException">The port cannot be used.</exception>
    public static Task<ExplorerServer> StartAsync(
        Network network, ExplorerOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        return StartAsync(new MemorySource(network, options.Cascades(new())), options, cancellation);
    }

    /// <summary>Stops serving.</summary>
    public async ValueTask DisposeAsync()
    {
        // A browser keeps its connections open, and no request is worth waiting for.
        await _app.StopAsync(new CancellationToken(canceled: true));
        await _app.DisposeAsync();
    }

    private static async Task<ExplorerServer> StartAsync(
        IStorySource source, ExplorerOptions options, CancellationToken cancellation)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(server =>
        {
            server.AddServerHeader = false;
            server.Limits.MaxRequestBodySize = LargestRequestBytes;

            // An id may have 8,000 bytes, each of which takes three in an address.
            server.Limits.MaxRequestLineSize = 100_000;
            server.Listen(IPAddress.Loopback, options.Port);
        });
        builder.Services.AddSingleton<IHostLifetime, CallersLifetime>();
        WebApplication app = builder.Build();
        var guard = new Guard();
        app.Use(guard.CheckAsync);
        app.Run(new Routes(source, options, app.Lifetime.ApplicationStopping).AnswerAsync);
        try
        {
            await app.StartAsync(cancellation);
            return new ExplorerServer(app, new Uri($"{app.Urls.Single()}{guard.Root}/"));
        }
        catch (Exception exception) when (exception is IOException or SocketException)
        {
            await app.DisposeAsync();
            throw new InputException(
                $"Cannot serve on port {options.Port}: {exception.GetBaseException().Message.TrimEnd('.')}. "
                + "Give another ExplorerOptions.Port.",
                exception);
        }
    }

    /// <summary>Leaves Ctrl+C to the program that started the server.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
