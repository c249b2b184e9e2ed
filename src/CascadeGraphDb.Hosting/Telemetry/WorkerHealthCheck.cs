using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace CascadeGraphDb.Hosting;

/// <summary>Tells how the last run went, and never touches the graph.</summary>
internal sealed class WorkerHealthCheck(CascadeGraphWorker worker) : IHealthCheck
{
    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken)
    {
        WorkerHealth health = worker.Health;
        return Task.FromResult(new HealthCheckResult(
            health.Healthy ? HealthStatus.Healthy : context.Registration.FailureStatus,
            health.Error ?? health.LastRun,
            data: new Dictionary<string, object> { ["worker"] = health }));
    }
}
