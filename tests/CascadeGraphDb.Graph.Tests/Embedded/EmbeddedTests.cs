using System.Diagnostics;

namespace CascadeGraphDb.Graph.Tests;

public class EmbeddedTests
{
    private static readonly CypherRequest Anything = new("test", "RETURN 1", "{}"u8.ToArray(), true);

    [Fact]
    public async Task The_child_ends_with_the_client_and_the_data_stays()
    {
        await using var graph = await TestGraph.Synced(new Sample().Network);
        using var child = Process.GetProcessById(graph.Engine.HostProcessId!.Value);

        await graph.Engine.DisposeAsync();

        Assert.True(child.HasExited);
        Assert.True(EmbeddedClient.Exists(graph.Folder));
        await graph.AssertHolds(new Sample().Network);
    }

    [Fact]
    public async Task A_database_held_by_a_stranger_gets_one_line()
    {
        await using var graph = new TestGraph();
        await graph.Cypher("RETURN 1");
        await graph.Engine.DisposeAsync();
        using var held = File.Open(Path.Combine(graph.Folder, "graph.grafeo"), FileMode.Open);

        var error = await Assert.ThrowsAsync<GraphException>(() => graph.Cypher("RETURN 1"));

        Assert.Matches("^.*in use by another process.*$", error.Message);
    }

    [Fact]
    public async Task Reading_leaves_the_folder_as_it_was()
    {
        await using var graph = new TestGraph();
        await graph.Cypher("CREATE (:Note)");
        await graph.Engine.DisposeAsync();
        var file = Assert.Single(Directory.GetFileSystemEntries(graph.Folder));
        var before = File.ReadAllBytes(file);

        Assert.Equal(1, await graph.Count("(:Note)"));
        await graph.Engine.DisposeAsync();

        Assert.Equal(before, File.ReadAllBytes(Assert.Single(Directory.GetFileSystemEntries(graph.Folder))));
    }

    [Theory]
    [InlineData("'linux', 'x64', undefined", "Alpine")]
    [InlineData("'win32', 'arm64'", "Windows on Arm64")]
    [InlineData("'linux', 'x64', '2.31'", "glibc 2.31")]
    [InlineData("'linux', 'arm64', '2.4'", "glibc 2.4")]
    [InlineData("'linux', 'x64', '2.34'", "^\\s*$")]
    [InlineData("'darwin', 'arm64'", "^\\s*$")]
    public async Task A_platform_with_no_build_is_named(string platform, string expected)
    {
        var host = Repository.PathOf("src", "CascadeGraphDb.Graph", "Clients", "Embedded", "host");

        var named = await Shell.RunAsync(host, "node", ["-p", $"require('./platform.js').unsupported({platform})"]);

        Assert.Matches(expected, named);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_missing_node_gets_one_line(bool firstRun)
    {
        using var folder = new TempFolder();
        var options = new EmbeddedOptions { Node = folder.PathOf("no-node") };
        var chosen = firstRun ? options with { CacheFolder = folder.Root } : options;
        await using var client = new EmbeddedClient(folder.PathOf("db"), chosen);

        var error = await Assert.ThrowsAsync<GraphException>(() => client.RunAsync(Anything, default));

        Assert.Matches("^.*needs Node.js 20.*$", error.Message);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task The_child_may_be_killed_at_any_moment(int seed)
    {
        var network = Networks.Random(seed, users: 80, stories: 6, links: 400);
        await using var graph = new TestGraph();
        var killer = new Killer(graph.Engine, new Random(seed));
        (graph.Client, graph.Options) = (killer, graph.Options with { BatchBytes = 20_000 });

        await graph.Load(network);
        await graph.Compute();

        Assert.True(killer.Kills >= 5);
        await graph.AssertHolds(network);
        Assert.Equal(network.Counts.Votes, await graph.Count("()-[:VOTED]->()"));
        Assert.Equal(network.Counts.Links, await graph.Count("()-[:FAN_OF]->()"));
    }

    /// <summary>Kills the engine during the first try of each statement that loads or writes results.</summary>
    private sealed class Killer(EmbeddedClient engine, Random random) : ICypherClient
    {
        private readonly HashSet<string> _seen = [];

        public int Kills { get; private set; }

        public bool IsExclusive => true;

        public async Task<CypherResult> RunAsync(CypherRequest request, CancellationToken cancellation)
        {
            bool isUp = engine.HostProcessId is not null;
            var running = engine.RunAsync(request, cancellation);
            bool writes = !request.ReadOnly && request.Name.Split('/') is [_, "load" or "write", _];
            if (isUp && writes && _seen.Add(request.Name))
            {
                await Task.WhenAny(running, Task.Delay(random.Next(12), cancellation));
                await engine.Kill();
                Kills++;
            }

            return await running;
        }

        public ValueTask DisposeAsync() => default;
    }
}
