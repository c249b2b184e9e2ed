using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

public class EmbeddedFileTests
{
    [Fact]
    public async Task A_purge_leaves_a_deleted_id_in_no_file_and_other_users_go_on()
    {
        await using var graph = new TestGraph();
        await graph.Cypher("CREATE INDEX ids FOR (u:User) ON (u.id)");
        await graph.Cypher("UNWIND range(1, 3000) AS n CREATE (:User {id: 'user' + toString(n % 50), seeds: ['a']})");
        await graph.Cypher("CREATE (:User {id: 'Secret', seeds: ['Secret']})-[:FAN_OF {by: 'Secret'}]->(:User)");
        await graph.Engine.DisposeAsync();
        await using var other = new EmbeddedClient(graph.Folder);
        await other.Run("CREATE (:User {id: 'Secret'})");
        File.WriteAllText(Path.Combine(graph.Folder, "graph.grafeo.draft"), "Secret");
        await graph.Cypher("MATCH (u:User {id: 'Secret'}) DETACH DELETE u");

        Assert.True(await graph.Engine.PurgeAsync(default));

        Assert.Equal(60L, await other.One("MATCH (u:User {id: 'user7'}) RETURN count(u)"));
        Assert.Equal("ids", await other.One("SHOW INDEXES"));
        await other.Kill();
        var texts = Directory.GetFiles(graph.Folder, "*", SearchOption.AllDirectories).Select(File.ReadAllText);
        Assert.Contains("user7", string.Concat(texts));
        Assert.DoesNotContain("Secret", string.Concat(texts));
    }

    [Fact]
    public async Task A_kill_during_a_purge_loses_no_commit()
    {
        await using var graph = new TestGraph();
        var random = new Random(15);
        for (int round = 1; round <= 5; round++)
        {
            await graph.Cypher("UNWIND range(1, 1000) AS n CREATE (:Note {n: n})");
            using var engine = System.Diagnostics.Process.GetProcessById(graph.Engine.HostProcessId.Value);

            var purge = Record.ExceptionAsync(() => graph.Engine.PurgeAsync(default)).AsTask();
            await Task.WhenAny(purge, Task.Delay(random.Next(40)));
            engine.Kill();
            await purge;
            await graph.Engine.DisposeAsync();

            Assert.Equal(round * 1000, await graph.Count("(:Note)"));
        }
    }

    [Fact]
    public async Task A_backup_taken_during_writes_has_each_whole_or_not_at_all()
    {
        await using var graph = new TestGraph();
        await using var restored = new TestGraph();
        using var folder = new TempFolder();
        const string Write = "UNWIND range(1, 100) AS n CREATE (:Note)";
        await graph.Cypher(Write);

        var backup = EmbeddedBackup.WriteAsync(graph.Folder, folder.PathOf("backup"));
        while (!backup.IsCompleted)
        {
            await graph.Cypher(Write);
        }

        await backup;
        var file = Assert.Single(Directory.GetFileSystemEntries(folder.Root));
        Assert.Null(await EmbeddedBackup.RestoreAsync(file, restored.Folder));
        long notes = await restored.Count("(:Note)");
        Assert.True(notes > 0 && notes % 100 == 0);
    }

    [Fact]
    public async Task Nothing_that_is_there_is_lost_to_a_backup_or_a_restore()
    {
        using var root = new TempFolder();
        var (folder, backup) = (root.PathOf("db"), root.PathOf("backup"));
        var replace = new BackupOptions { Replace = true };
        await using var client = new EmbeddedClient(folder);
        await client.Run("CREATE (:Note)");
        await EmbeddedBackup.WriteAsync(folder, backup);
        await client.Run("CREATE (:Note)");
        File.WriteAllBytes(root.PathOf("cut"), File.ReadAllBytes(backup)[..^5000]);

        await Assert.ThrowsAsync<InputException>(() => EmbeddedBackup.WriteAsync(folder, backup));
        await Assert.ThrowsAsync<InputException>(
            () => EmbeddedBackup.WriteAsync(folder, Path.Combine(folder, "graph.grafeo"), replace));
        await Assert.ThrowsAsync<InputException>(() => EmbeddedBackup.RestoreAsync(backup, folder));
        await Assert.ThrowsAsync<InputException>(
            () => EmbeddedBackup.RestoreAsync(root.PathOf("cut"), folder, replace));
        var inUse = await Assert.ThrowsAsync<GraphException>(
            () => EmbeddedBackup.RestoreAsync(backup, folder, replace));
        await client.Kill();
        await using var aside = new EmbeddedClient(await EmbeddedBackup.RestoreAsync(backup, folder, replace));

        Assert.Contains("in use", inUse.Message);
        Assert.Equal(1L, await client.One("MATCH (n) RETURN count(n)"));
        Assert.Equal(2L, await aside.One("MATCH (n) RETURN count(n)"));
    }

    [Fact]
    public async Task A_damaged_log_is_refused_until_it_is_salvaged()
    {
        await using var graph = new TestGraph();
        for (int commit = 0; commit < 10; commit++)
        {
            // The engine takes a fault in the log's last moments for a torn end, so the commits are spread out.
            await graph.Cypher("CREATE (:Note)");
            await Task.Delay(60);
        }

        await graph.Engine.Kill();
        var log = Assert.Single(Directory.GetFiles(Path.Combine(graph.Folder, "graph.grafeo.wal")));
        var bytes = File.ReadAllBytes(log);
        bytes[bytes.Length * 2 / 5] ^= 0xFF;
        File.WriteAllBytes(log, bytes);

        var error = await Assert.ThrowsAsync<GraphException>(() => graph.Count("(:Note)"));
        var aside = await EmbeddedBackup.SalvageAsync(graph.Folder);

        Assert.Contains("EmbeddedOptions.Salvage", error.Message);
        Assert.True(Directory.Exists(aside));
        Assert.InRange(await graph.Count("(:Note)"), 1, 5);
    }

    [Fact]
    public async Task A_small_disk_can_be_read_when_full_or_read_only_and_its_failed_checkpoint_is_reported()
    {
        using var disk = new TempFolder();
        Assert.SkipUnless(
            OperatingSystem.IsLinux() && await Mount("-t tmpfs -o size=1m tmpfs"), "It needs the right to mount.");
        try
        {
            List<string> said = [];
            await using var client = new EmbeddedClient(disk.PathOf("db"), new() { Notify = said.Add });
            await client.Run("UNWIND range(1, 100) AS n CREATE (:Note)");
            Assert.Throws<IOException>(() => File.WriteAllBytes(disk.PathOf("filler"), new byte[1 << 20]));
            await client.DisposeAsync();
            Assert.Matches("closing checkpoint .* No space left", said[^1]);

            await OnlyReads("No space left");
            File.Delete(disk.PathOf("filler"));
            Assert.True(await Mount("-o remount,ro"));
            await OnlyReads("Read-only file system");

            async Task OnlyReads(string cause)
            {
                var error = await Assert.ThrowsAsync<GraphException>(
                    () => client.Run("UNWIND range(1, 5000) AS n CREATE (:Note)"));
                Assert.Equal(GraphFault.Blocked, error.Fault);
                Assert.Contains(cause, error.Message);
                Assert.Equal(100L, await client.One("MATCH (n:Note) RETURN count(n)"));
                await client.DisposeAsync();
            }
        }
        finally
        {
            await Shell.RunAsync(".", "umount", ["--lazy", disk.Root]);
        }

        async Task<bool> Mount(string how) =>
            await Shell.RunAsync(".", "sh", ["-c", $"mount {how} \"$0\" || echo no", disk.Root]) == "";
    }
}
