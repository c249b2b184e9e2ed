using System.Diagnostics;

namespace CascadeGraphDb.Graph.Tests;

public class EmbeddedSharingTests
{
    /// <summary>Takes hours, in little memory.</summary>
    private const string Endless = """
        WITH range(1, 10000) AS all
        RETURN reduce(a = 0, x IN all | reduce(b = 0, y IN all | reduce(c = 0, z IN all | z)))
        """;

    [Fact]
    public async Task Clients_that_start_at_once_share_one_engine_which_ends_with_the_last()
    {
        using var root = new TempFolder();
        var folder = root.PathOf(new string('l', 120), "a long path");
        var clients = Enumerable.Range(0, 3).Select(_ => new EmbeddedClient(folder)).ToArray();

        await Task.WhenAll(clients.Select(client => client.Run("CREATE (:Note)")));
        using var engine = Process.GetProcessById(Assert.Single(clients.Select(c => c.HostProcessId).Distinct()).Value);
        await clients[0].DisposeAsync();
        await clients[2].DisposeAsync();

        Assert.Equal(3L, await clients[1].One("MATCH (n:Note) RETURN count(n)"));
        Assert.Equal(engine.Id, clients[1].HostProcessId);
        await clients[1].DisposeAsync();
        await engine.WaitForExitAsync();
        Assert.Equal("graph.grafeo", Path.GetFileName(Assert.Single(Directory.GetFileSystemEntries(folder))));
    }

    [Fact]
    public async Task The_engine_outlives_a_killed_first_user_and_not_a_killed_last_one()
    {
        using var folder = new TempFolder();
        using var first = await new HostFinder(folder.Root, new()).ConnectAsync(default);
        using var last = await new HostFinder(folder.Root, new()).ConnectAsync(default);
        using var engine = Process.GetProcessById(first.ProcessId.Value);
        await using var client = new EmbeddedClient(folder.Root);

        // A link that closes without leaving is all that the engine sees of a kill.
        first.Dispose();
        await client.Run("CREATE (:Note)");
        Assert.Equal(engine.Id, client.HostProcessId);
        await client.DisposeAsync();
        last.Dispose();

        await engine.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
        Assert.Equal(1L, await client.One("MATCH (n:Note) RETURN count(n)"));
    }

    [Fact]
    public async Task Only_its_owner_can_open_the_socket_and_a_stale_one_is_removed()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "A pipe has no file.");
        await using var graph = new TestGraph();
        await graph.Cypher("CREATE (:Note)");
        var note = Assert.Single(Directory.GetFiles(graph.Folder, "*.address"));
        var socket = File.ReadAllText(note);
        var home = Path.GetDirectoryName(socket);

        // The lower six bits are those of the group and of others.
        Assert.All([note, socket, home], path => Assert.Equal(0, (int)new FileInfo(path).UnixFileMode & 0b111_111));
        await graph.Engine.Kill();

        Assert.Equal(1, await graph.Count("(:Note)"));
        Assert.False(File.Exists(note) || Directory.Exists(home));
    }

    [Fact]
    public async Task A_copy_of_an_open_folder_is_a_graph_of_its_own()
    {
        await using var graph = new TestGraph();
        await using var copy = new TestGraph();
        await graph.Cypher("CREATE (:Note)");
        var note = Assert.Single(Directory.GetFiles(graph.Folder, "*.address"));
        File.Copy(note, Path.Combine(copy.Folder, Path.GetFileName(note)));

        Assert.Equal(0, await copy.Count("(:Note)"));

        await using var second = new EmbeddedClient(graph.Folder);
        Assert.Equal(1L, await second.One("MATCH (n:Note) RETURN count(n)"));
    }

    [Fact]
    public async Task Clients_that_come_and_go_lose_no_write()
    {
        await using var graph = new TestGraph();
        await graph.Cypher("CREATE (:Tally {n: 0})");
        await graph.Engine.DisposeAsync();

        await Task.WhenAll(Enumerable.Range(0, 3).Select(async seed =>
        {
            var random = new Random(seed);
            for (int round = 0; round < 4; round++)
            {
                await using var client = new EmbeddedClient(graph.Folder);
                await Task.WhenAll(Enumerable.Range(0, 5).Select(
                    _ => client.Run("MATCH (t:Tally) SET t.n = t.n + 1", name: "sync/test")));
                await (random.Next(4) == 0 ? client.PurgeAsync(default) : Task.CompletedTask);
            }
        }));

        Assert.Equal(3L * 4 * 5, await graph.Engine.One("MATCH (t:Tally) RETURN t.n"));
    }

    [Fact]
    public async Task An_endless_query_holds_up_nobody_and_giving_it_up_costs_nobody_a_write()
    {
        await using var graph = new TestGraph();
        await using var other = new EmbeddedClient(graph.Folder);
        using var patience = new CancellationTokenSource();
        await other.Run("CREATE (:Tally {n: 0})");
        int engine = other.HostProcessId.Value;
        var endless = other.Run($"CREATE (:Abandoned) {Endless}", cancellation: patience.Token);

        await graph.Cypher("MATCH (t:Tally) SET t.n = 1");
        await patience.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => endless);
        long writes = 1;
        for (; (graph.Engine.HostProcessId ?? engine) == engine; writes++)
        {
            await graph.Cypher("MATCH (t:Tally) SET t.n = t.n + 1");
            await Task.Delay(50);
        }

        Assert.Equal(writes, await other.One("MATCH (t:Tally) RETURN t.n"));
        Assert.Equal(0, await graph.Count("(:Abandoned)"));
    }
}

internal static class EmbeddedClients
{
    public static Task<CypherResult> Run(
        this EmbeddedClient client,
        string cypher,
        string parameters = "{}",
        string name = "test",
        CancellationToken cancellation = default) =>
        client.RunAsync(new(name, cypher, System.Text.Encoding.UTF8.GetBytes(parameters), false), cancellation);

    public static async Task<object> One(this EmbeddedClient client, string cypher, string parameters = "{}") =>
        (await client.Run(cypher, parameters)).Rows[0][0];

    /// <summary>Kills the engine, and waits until the client has noticed.</summary>
    public static async Task Kill(this EmbeddedClient client)
    {
        using var engine = Process.GetProcessById(client.HostProcessId.Value);
        engine.Kill();
        await engine.WaitForExitAsync();
        while (client.HostProcessId == engine.Id)
        {
            await Task.Delay(10);
        }
    }
}
