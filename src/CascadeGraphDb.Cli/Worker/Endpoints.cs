using System.Globalization;
using System.Net;
using CascadeGraphDb.Engine;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Prometheus;

namespace CascadeGraphDb.Cli;

/// <summary>Serves <c>/healthz</c> and <c>/metrics</c>. Neither touches the graph.</summary>
internal static class Endpoints
{
    /// <summary>Reads <c>port</c> or <c>ip:port</c>. Only an IP that is spelled out reaches beyond loopback.</summary>
    public static IPEndPoint ParseAddress(string text)
    {
        int colon = text.LastIndexOf(':');
        string host = text[..Math.Max(0, colon)];
        IPAddress? address = host is "" or "localhost" ? IPAddress.Loopback
            : (host is ['[', .., ']'] || host.Count('.') == 3) && IPAddress.TryParse(host, out IPAddress? given) ? given
            : null;
        return address is not null
            && ushort.TryParse(text.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out ushort port)
            ? new IPEndPoint(address, port)
            : throw new InputException($"--listen takes a port or an IP and port, such as 0.0.0.0:9464, not '{text}'.");
    }

    public static IHost Build(
        IPEndPoint address, WorkerMetrics metrics, WorkerLog log, Action<IServiceCollection> addServices)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(server => server.Listen(address));
        addServices(builder.Services);
        WebApplication app = builder.Build();
        DotNetStats.Register(metrics.Registry);
        app.UseMetricServer("/metrics", metrics.Registry);
        app.Map("/healthz", branch => branch.Run(context => ReportAsync(metrics.Health, context.Response)));
        app.Lifetime.ApplicationStarted.Register(() => log.Listening(app.Urls.Single()));
        return app;
    }

    private static Task ReportAsync(WorkerHealth health, HttpResponse response)
    {
        response.StatusCode = health.Healthy ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable;
        return response.WriteAsJsonAsync(health, Json.Options);
    }
}
