using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;

namespace CascadeGraphDb.Hosting;

/// <summary>Adds the worker to a host.</summary>
public static class CascadeGraphServices
{
    /// <summary>The name of the worker's <c>Meter</c> and of its <c>ActivitySource</c>.</summary>
    public const string TelemetryName = "CascadeGraphDb";

    /// <summary>The name of the worker's health check.</summary>
    public const string HealthCheckName = "cascadegraph";

    /// <summary>
    /// Adds a <see cref="CascadeGraphWorker"/> and its health check. Calling it again only configures that one further.
    /// </summary>
    public static IServiceCollection AddCascadeGraph(
        this IServiceCollection services, Action<CascadeGraphOptions> configure)
    {
        services.Configure(configure);
        if (services.Any(service => service.ServiceType == typeof(CascadeGraphWorker)))
        {
            return services;
        }

        services.AddLogging().AddMetrics().TryAddSingleton(TimeProvider.System);
        services.AddOptions<CascadeGraphOptions>().ValidateOnStart();
        services.AddHealthChecks().AddCheck<WorkerHealthCheck>(HealthCheckName);
        return services
            .AddSingleton<IValidateOptions<CascadeGraphOptions>, OptionsCheck>()
            .AddSingleton(provider => new CascadeGraphWorker(provider))
            .AddHostedService(provider => provider.GetRequiredService<CascadeGraphWorker>());
    }
}
