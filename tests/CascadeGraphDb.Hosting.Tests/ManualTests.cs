using System.Text.RegularExpressions;
using CascadeGraphDb.Graph;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CascadeGraphDb.Hosting.Tests;

/// <summary>The programs of docs/library.md, line for line.</summary>
public sealed class ManualTests
{
    private readonly TaskCompletionSource<WebApplication> _app = new();

    [Fact]
    public async Task A_web_host_syncs_files_to_a_graph_whose_results_read_back_typed()
    {
        using var folder = new TempFolder();
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var (votes, fans) = Networks.Of("1>2").WriteCsv(folder);
        Array.ForEach([votes, fans], path => File.SetLastWriteTimeUtc(path, DateTime.UnixEpoch));
        var graph = folder.PathOf("graph");

        var running = ServeAsync(
        [
            "--votes", votes, "--fans", fans, "--graph", graph,
            "--urls", "http://127.0.0.1:0", "--Logging:LogLevel:Default=None",
        ]);
        var app = await _app.Task;
        var health = await app.Services.GetRequiredService<CascadeGraphWorker>().FirstRunAsync();
        var answer = await http.GetStringAsync($"{app.Urls.Single()}/healthz");
        app.Lifetime.StopApplication();
        await running;

        Assert.Equal((RunOutcome.Succeeded, "Healthy"), (health.LastOutcome, answer));
        var output = new StringWriter();
        await PrintAsync(graph, output);
        Assert.Equal("s: 1 cascade, last phi 0.3", output.ToString().Trim());
    }

    [Fact]
    public void The_manual_shows_the_lines_that_run_here()
    {
        var source = File.ReadAllText(Repository.PathOf("tests", "CascadeGraphDb.Hosting.Tests", "ManualTests.cs"));
        var page = File.ReadAllText(Repository.PathOf("docs", "library.md"));
        var blocks = Regex.Matches(page, "(?s)```csharp\n(.*?)```");

        Assert.All(
            blocks.Take(2).SelectMany(block => block.Groups[1].Value.Split('\n')).Skip(1),
            line => Assert.Contains(line, source));
    }

    private async Task ServeAsync(string[] args)
    {
        var builder = WebApplication.CreateBuilder(args);
        var settings = builder.Configuration;
        builder.Services.AddCascadeGraph(options =>
        {
            options.Folder = settings["graph"];
            options.Files = new() { Votes = [settings["votes"]!], Fans = [settings["fans"]!] };
            options.Compute = new() { Cascades = new() { Alpha = 0.3 } };
            options.Every = TimeSpan.FromMinutes(5);
            options.Poll = TimeSpan.FromSeconds(2);
        });

        var app = builder.Build();
        _app.SetResult(app);
        app.MapHealthChecks("/healthz");
        await app.RunAsync();
    }

    private static async Task PrintAsync(string folder, TextWriter output)
    {
        await using var client = new EmbeddedClient(folder);
        using CascadeStore store = await CascadeStore.OpenAsync(client);
        await foreach (StoredStory story in store.ReadResultsAsync())
        {
            output.WriteLine($"{story.StoryId}: {story.Cascades.Count} cascade, last phi {story.Activations[^1].Phi}");
        }
    }
}
