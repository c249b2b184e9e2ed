using System.Diagnostics;
using CascadeGraphDb.Graph;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Trace;

namespace CascadeGraphDb.Hosting.Tests;

/// <summary>Listeners hear every worker in the process, so these tests run alone.</summary>
[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(HostTests))]
public sealed class HostTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Fact]
    public async Task OpenTelemetry_reads_the_metrics_and_spans_of_a_run_that_loads_a_folder()
    {
        List<Metric> metrics = [];
        List<Activity> spans = [];
        using var meters = Sdk.CreateMeterProviderBuilder().AddMeter("CascadeGraphDb").AddInMemoryExporter(metrics)
            .Build();
        using var traces = Sdk.CreateTracerProviderBuilder().AddSource("CascadeGraphDb").AddInMemoryExporter(spans)
            .Build();
        _folder.Write("votes/1.csv", "user,story,time\na,s,1\n");
        _folder.Write("votes/2.csv", "user,story,time\nb,s,2\n");
        using var host = Build(options =>
        {
            (options.Folder, options.Once, options.Settle) = (_folder.PathOf("graph"), true, TimeSpan.Zero);
            options.Files = new() { Votes = [_folder.PathOf("votes")] };
        });

        await host.StartAsync();
        await host.Services.GetRequiredService<CascadeGraphWorker>().ExecuteTask;
        meters.ForceFlush();

        Assert.Equal(["load", "compute", "run"], spans.Select(span => span.DisplayName));
        Assert.Equal("succeeded", spans[^1].GetTagItem("cascadegraph.outcome"));
        Assert.Equal(9, metrics.Count);
        Assert.Equal([2], Sums("cascadegraph_votes_loaded_total"));
        Assert.Equal([0, 0, 1], Sums("cascadegraph_runs_total").Order());
        var lifetime = host.Services.GetRequiredService<IHostApplicationLifetime>();
        Assert.False(lifetime.ApplicationStopping.IsCancellationRequested);

        List<long> Sums(string name)
        {
            List<long> sums = [];
            foreach (var point in metrics.Single(metric => metric.Name == name).GetMetricPoints())
            {
                sums.Add(point.GetSumLong());
            }

            return sums;
        }
    }

    [Fact]
    public async Task A_failed_run_is_unhealthy_and_leaves_the_callers_client_open()
    {
        using var http = new HttpClient(new Refusing());
        using var host = Build(
            options => options.Client = _ => QueryApiClient.Using(http, new("http://127.0.0.1:7474")));

        await host.StartAsync();
        await host.Services.GetRequiredService<CascadeGraphWorker>().FirstRunAsync();
        var report = await host.Services.GetRequiredService<HealthCheckService>().CheckHealthAsync();
        await host.StopAsync();

        Assert.Equal(HealthStatus.Unhealthy, report.Status);
        Assert.Contains("Neo4jServer.Password", report.Entries["cascadegraph"].Description);
        Assert.False((await http.GetAsync("http://127.0.0.1:7474")).IsSuccessStatusCode);
    }

    [Fact]
    public async Task Every_wrong_option_is_named_at_the_start()
    {
        using var host = Build(options =>
        {
            (options.Every, options.Cron, options.Poll) = (TimeSpan.FromMinutes(1), "daily", TimeSpan.Zero);
            options.Files = new() { Votes = ["missing.csv"] };
        });

        var refusal = await Assert.ThrowsAsync<OptionsValidationException>(() => host.StartAsync());

        Assert.All(
            ["Server, Folder and Client", "not both", "Options.Poll", "five fields", "missing.csv"],
            cause => Assert.Contains(cause, refusal.Message));
        Assert.DoesNotContain("--", refusal.Message);
    }

    [Fact]
    public void Adding_it_twice_gives_one_worker()
    {
        using var services = new ServiceCollection()
            .AddCascadeGraph(options => options.Folder = "graph")
            .AddCascadeGraph(options => options.Once = true)
            .BuildServiceProvider();

        Assert.Single(services.GetServices<IHostedService>().OfType<CascadeGraphWorker>());
        var options = services.GetRequiredService<IOptions<CascadeGraphOptions>>().Value;
        Assert.Equal((true, "graph"), (options.Once, options.Folder));
    }

    public void Dispose() => _folder.Dispose();

    private static IHost Build(Action<CascadeGraphOptions> configure)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddCascadeGraph(configure);
        return builder.Build();
    }

    private sealed class Refusing : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request, CancellationToken cancellationToken) =>
            Task.FromResult(new HttpResponseMessage(System.Net.HttpStatusCode.Unauthorized));
    }
}
