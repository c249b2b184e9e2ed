using System.IO.Compression;

namespace CascadeGraphDb.Cli.Tests.Worker;

public sealed class WatchTests : IAsyncDisposable
{
    private const string Votes = "user,story,time\na,s,1\nb,s,2\n";
    private const string Fans = "fan,friend\nb,a\n";

    private readonly TempFolder _folder = new();
    private readonly RelayServer _server = new();

    [Fact]
    public async Task Each_file_is_loaded_once_and_a_bad_one_is_set_aside()
    {
        Drop("1.csv", Votes);
        Drop("2.csv", "user,story,time\nc,s,3\nd,s,\u001b[2Jnever\n");
        Drop("3.csv", "colour,size\nred,big\n");
        Drop("4.csv", Fans);
        await using (var first = await Watch())
        {
            Assert.Equal(2, first.Events("FileRejected").Length);
            Assert.Single(first.Events("RunSucceeded"));
        }

        Drop("1.csv", "user,story,time\na,t,1\n");
        await using var second = await Watch();

        Assert.Equal(1, (int)Assert.Single(second.Events("FileLoaded"))["votesAdded"]);
        Assert.Equal(["1.csv", "2-1.csv", "4.csv"], FilesIn("loaded"));
        Assert.Equal(["2.csv", "2.csv.reason.txt", "3.csv", "3.csv.reason.txt"], FilesIn("rejected"));
        Assert.Contains("never", Reason("2.csv"));
        Assert.DoesNotContain('\u001b', Reason("2.csv"));
        Assert.Contains("header", Reason("3.csv"));
        var story =
            (await _server.Query("MATCH (s:Story {id: 's'}) RETURN s.votes AS votes, s.fanVotes AS fanVotes"))[0];
        Assert.Equal((2, 1), ((int)story["votes"], (int)story["fanVotes"]));
    }

    [Fact]
    public async Task A_file_that_is_still_being_written_is_left_alone()
    {
        string[] unfinished = [Drop(".hidden.csv", Votes), Drop("copy.csv.part", Votes), Drop("empty.csv", "")];
        var growing = Drop("growing.csv", "user,story,time\na,s,12", age: 1);
        var locked = File.Open(Drop("locked.csv", Fans), FileMode.Append, FileAccess.Write, FileShare.None);
        await using var worker = await Watch();

        await File.AppendAllTextAsync(growing, "345\n");
        await worker.After(TimeSpan.FromSeconds(4));

        Assert.Equal(2, worker.Events("FileLeft").Length);
        Assert.Empty(worker.Events("FileLoaded"));
        await locked.DisposeAsync();
        File.SetLastWriteTimeUtc(growing, TestWorker.Start.UtcDateTime);
        await worker.AfterMinutes(5);
        Assert.Equal(["growing.csv", "locked.csv"], FilesIn("loaded"));
        Assert.All(unfinished, path => Assert.True(File.Exists(path)));
        Assert.Equal(
            "1970-01-01T03:25:45Z", (string)(await _server.Query("MATCH ()-[v:VOTED]->() RETURN v.at AS at"))[0]["at"]);
    }

    [Theory]
    [InlineData("Neo.TransientError.General.DatabaseUnavailable")]
    [InlineData("Neo.DatabaseError.General.UnknownError")]
    public async Task A_fault_in_the_database_leaves_a_good_file_for_the_next_run(string code)
    {
        Drop("votes.csv", Votes);
        _server.Fault = statement => statement.Contains("CREATE (user)-[:VOTED") ? code : null;
        await using var worker = await Watch();

        Assert.Equal(["votes.csv"], FilesIn(""));
        var status = (await Run.Of("status", "--uri", _server.Uri, "--json")).Json["runs"][0];
        Assert.Equal("failed", (string)status["status"]);
        Assert.Contains("Not now.", (string)status["error"]);
        _server.Fault = _ => null;
        await worker.AfterMinutes(5);
        Assert.Equal(["votes.csv"], FilesIn("loaded"));
        Assert.Single(worker.Events("RunSucceeded"));
    }

    [Fact]
    public async Task What_is_wrong_with_the_graph_is_not_blamed_on_a_file()
    {
        await _server.Query("CREATE (:Story {id: 's', votes: 1})");
        Drop("votes.csv", Votes);
        await using var worker = await Watch();

        Assert.Contains("--prefix", (string)Assert.Single(worker.Events("RunFailed"))["error"]);
        Assert.Equal(["votes.csv"], FilesIn(""));
        await _server.Query("MATCH (story:Story) REMOVE story.votes");
        await worker.AfterMinutes(5);
        Assert.Equal(["votes.csv"], FilesIn("loaded"));
    }

    [Fact]
    public async Task A_file_that_does_not_fit_the_graph_is_set_aside()
    {
        await _server.Query("CREATE (:User {id: 1})");
        Drop("votes.csv", Votes);

        await using var worker = await Watch();

        Assert.Contains("integers", Reason("votes.csv"));
    }

    [Fact]
    public async Task An_archive_gives_all_its_tables_and_skipped_rows_are_kept_beside_the_rejects()
    {
        _folder.Write("parts/votes.csv", Votes + "c,s,never\n");
        _folder.Write("parts/fans.csv", Fans);
        await ZipFile.CreateFromDirectoryAsync(_folder.PathOf("parts"), _folder.PathOf("both.zip"));
        File.Move(_folder.PathOf("both.zip"), Drop("both.zip", ""), overwrite: true);

        await using var worker = await Watch("--skip-bad-rows", "--settle", "0");

        var loaded = Assert.Single(worker.Events("FileLoaded"));
        Assert.Equal((2, 1), ((int)loaded["votesAdded"], (int)loaded["linksAdded"]));
        Assert.Equal(["both.zip.bad-rows.csv"], FilesIn("rejected"));
        Assert.Contains(worker.Events("Warning"), line => ((string)line["message"]).Contains("Skipped 1 bad row"));
    }

    public async ValueTask DisposeAsync()
    {
        await _server.DisposeAsync();
        _folder.Dispose();
    }

    private async Task<TestWorker> Watch(params string[] more)
    {
        var worker =
            new TestWorker(["--watch", _folder.PathOf("inbox"), "--uri", _server.Uri, "--retries", "0", .. more]);
        await worker.Asleep();
        return worker;
    }

    private string Drop(string name, string text, int age = 60)
    {
        var path = _folder.Write($"inbox/{name}", text);
        File.SetLastWriteTimeUtc(path, TestWorker.Start.UtcDateTime.AddSeconds(-age));
        return path;
    }

    private string[] FilesIn(string subfolder) =>
        [.. Directory.GetFiles(_folder.PathOf("inbox", subfolder)).Select(Path.GetFileName).Order()];

    private string Reason(string name) => File.ReadAllText(_folder.PathOf("inbox", "rejected", name + ".reason.txt"));
}
