using System.Globalization;
using System.Net;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Hosting;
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

    public static IHost Build(IPEndPoint address, ToolLog log, Action<IServiceCollection> addServices)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(server => server.Listen(address));
        addServices(builder.Services.AddSingleton<PrometheusBridge>());
        WebApplication app = builder.Build();
        app.UseMetricServer("/metrics", app.Services.GetRequiredService<PrometheusBridge>().Registry);
        app.Map("/healthz", branch => branch.Run(ReportHealthAsync));
        app.Lifetime.ApplicationStarted.Register(() => log.Listening(app.Urls.Single()));
        return app;
    }

    private static Task ReportHealthAsync(HttpContext context)
    {
        WorkerHealth health = context.RequestServices.GetRequiredService<CascadeGraphWorker>().Health;
        context.Response.StatusCode =
            health.Healthy ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable;
        return context.Response.WriteAsJsonAsync(Json.From(health), Json.Options);
    }
}
