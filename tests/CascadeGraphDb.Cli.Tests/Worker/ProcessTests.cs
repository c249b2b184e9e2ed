using System.Text.Json.Nodes;

namespace CascadeGraphDb.Cli.Tests.Worker;

/// <summary>
/// Signals to the real tool, in the middle of its work. Small batches give it many moments to be cut off at.
/// </summary>
public sealed class ProcessTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string[] _files, _graph;

    public ProcessTests()
    {
        var (votes, fans) = Networks.Random(seed: 3, users: 60, stories: 8, links: 200).WriteCsv(_folder);
        _files = ["--votes", votes, "--fans", fans];
        _graph = ["--db", _folder.PathOf("db")];
    }

    [Fact]
    public async Task Sigterm_in_mid_run_stops_a_worker_cleanly_and_the_next_run_is_exact()
    {
        using var worker = Start("worker", "--settle", "0");
        await worker.HasSent("sync/write/stage-activations");
        var child = Assert.Single(worker.Children);

        await worker.Terminate();

        Assert.Equal(0, await worker.Exited());
        Assert.False(Directory.Exists($"/proc/{child}"));
        var events = (await worker.Error).TrimEnd().Split('\n').Select(line => JsonNode.Parse(line));
        Assert.Equal("WorkerStopped", (string)events.Last()["event"]);
        Assert.DoesNotContain(events, line => (string)line["level"] == "error");
        var state =
            await Query("MATCH (run:CascadeRun) OPTIONAL MATCH (lease:CascadeLease) RETURN run.status AS run, lease");
        Assert.Equal("""[{"run":"stopped","lease":null}]""", state.ToJsonString());
        await AssertWhole(alpha: "0.5");
        (await Run.Of(["worker", "--once", "--settle", "0", .. _files, .. _graph])).Succeeded();
        await AssertExact(alpha: "0.5");
    }

    [Fact]
    public async Task Kill_9_at_any_moment_leaves_no_child_and_no_half_story()
    {
        // The last two cut off a run that is replacing results.
        (string? Statement, string Alpha)[] moments =
        [
            (null, "0.5"), ("sync/load/add-links", "0.5"), ("sync/load/add-votes", "0.5"),
            ("sync/write/stage-activations", "0.5"), ("sync/write/publish-stories", "0.5"),
            ("sync/write/stage-cascades", "0.25"), ("sync/write/publish-stories", "0.25"),
        ];
        foreach (var (statement, alpha) in moments)
        {
            using var sync = Start("sync", "--alpha", alpha);
            await (statement is null ? sync.HasChild() : sync.HasSent(statement));
            var children = sync.Children;

            sync.Kill();

            Assert.Equal(128 + 9, await sync.Exited());
            Assert.NotEmpty(children);
            await Task.WhenAll(children.Select(ToolProcess.Ended));
            if (statement?.StartsWith("sync/write", StringComparison.Ordinal) == true)
            {
                await AssertWhole("0.5", "0.25");
            }
        }

        (await Run.Of(["sync", "--alpha", "0.25", .. _files, .. _graph])).Succeeded();
        await AssertExact(alpha: "0.25");
    }

    [Fact]
    public async Task Kill_9_of_the_child_is_got_over_within_the_run()
    {
        using var sync = Start("sync");
        await sync.HasSent("sync/write/stage-activations");

        // A death between two statements fails none of them, so the child is frozen until one waits for it.
        var child = Assert.Single(sync.Children);
        await ToolProcess.Signal(child, "STOP");
        var exited = sync.Exited();
        await Task.Delay(TimeSpan.FromSeconds(5));
        await ToolProcess.Signal(child, "KILL");

        Assert.Equal(0, await exited);
        Assert.Contains("Trying again", await sync.Error);
        await AssertExact(alpha: "0.5");
    }

    public void Dispose() => _folder.Dispose();

    private ToolProcess Start(params string[] args) => new(_folder, [.. args, .. _files, .. _graph, "--batch-kb", "2"]);

    private async Task<JsonNode> Query(string cypher) =>
        (await Run.Of(["query", cypher, "--format", "json", .. _graph])).Json;

    /// <summary>For each story, its lines of all the tables that a verb writes.</summary>
    private async Task<Dictionary<string, string>> Stories(params string[] args)
    {
        var output = _folder.PathOf(Guid.NewGuid().ToString("N"));
        (await Run.Of([.. args, "--out", output])).Succeeded();
        return ((string[])["stories", "cascades", "activations", "phi"])
            .SelectMany(table => File.ReadLines(Path.Combine(output, $"{table}.csv")).Skip(1))
            .GroupBy(line => line.Split(',')[0]).ToDictionary(story => story.Key, story => string.Join('\n', story));
    }

    private Task<Dictionary<string, string>> Analyzed(string alpha) =>
        Stories(["analyze", "--alpha", alpha, .. _files]);

    /// <summary>Every story that has results has all of them, from one of these runs.</summary>
    private async Task AssertWhole(params string[] alpha)
    {
        var versions = await Task.WhenAll(alpha.Select(Analyzed));
        Assert.All(
            await Stories(["export", .. _graph]),
            story => Assert.Contains(story.Value, versions.Select(version => version[story.Key])));
    }

    private async Task AssertExact(string alpha)
    {
        Assert.Equal(await Analyzed(alpha), await Stories(["export", .. _graph]));
        var leftovers = await Query("""
            MATCH (n) WHERE n:PendingActivation OR n:PendingCascade OR n:RetiredResult OR n:CascadeLease
            RETURN count(n) AS nodes
            """);
        Assert.Equal(0, (int)leftovers[0]["nodes"]);
    }
}
