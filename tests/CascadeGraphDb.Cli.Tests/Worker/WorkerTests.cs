using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace CascadeGraphDb.Cli.Tests.Worker;

public sealed class WorkerTests : IDisposable
{
    private const string Unauthorized = "Neo.ClientError.Security.Unauthorized";

    private readonly TempFolder _folder = new();
    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false });

    [Fact]
    public async Task Named_files_are_loaded_when_they_change_and_the_graph_is_free_between_runs()
    {
        var (votes, fans) = Networks.Of("1>2 2>3").WriteCsv(_folder);
        var db = _folder.PathOf("db");
        await using var worker = new TestWorker(["--votes", votes, "--fans", fans, "--db", db, "--settle", "0"]);
        await worker.Asleep();

        Assert.Equal("succeeded", (string)(await Run.Of("status", "--db", db, "--json")).Json["runs"][0]["status"]);
        await worker.AfterMinutes(4);
        Assert.Single(worker.Events("RunStarted"));
        await worker.AfterMinutes(1);
        await File.AppendAllTextAsync(votes, "4,s,4\n");
        await worker.AfterMinutes(5);

        Assert.Equal([1, 0, 1], worker.Events("RunSucceeded").Select(run => (int)run["storiesComputed"]));
        Assert.Equal([$"{votes}, {fans}", votes], worker.Events("FileLoaded").Select(load => (string)load["file"]));
        Assert.Empty(worker.Events("Listening"));
    }

    [Fact]
    public async Task A_poll_takes_up_a_vote_written_by_others_and_is_silent_when_idle()
    {
        await using var server = new RelayServer();
        var (votes, fans) = Networks.Of("1>2").WriteCsv(_folder);
        await using var worker = new TestWorker(
            ["--votes", votes, "--fans", fans, "--uri", server.Uri, "--settle", "0", "--poll", "2s"]);
        await worker.Asleep();
        await worker.After(TimeSpan.FromSeconds(2));
        Assert.Single(worker.Events("RunSucceeded"));

        await server.Query("MATCH (story:Story) CREATE (:User {id: 'new'})-[:VOTED {at: datetime()}]->(story)");
        await worker.After(TimeSpan.FromSeconds(2));

        Assert.Equal([1, 1], worker.Events("RunSucceeded").Select(run => (int)run["storiesComputed"]));
        Assert.Single(worker.Events("RunStarted"));
        Assert.Equal(3, (int)(await server.Query("MATCH (story:Story) RETURN story.votes AS votes"))[0]["votes"]);
    }

    [Fact]
    public async Task Polls_that_fail_wait_longer_each_time_and_health_returns_with_the_server()
    {
        await using var server = new RelayServer();
        await using var worker = new TestWorker(["--uri", server.Uri, "--poll", "1s", "--listen", "0"]);
        await worker.Asleep();
        server.Fault = _ => Unauthorized;

        await worker.After(TimeSpan.FromSeconds(1));
        await worker.After(TimeSpan.FromSeconds(2));
        worker.Clock.Advance(TimeSpan.FromSeconds(3));

        Assert.Equal(2, worker.Events("RunFailed").Length);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await Get(worker, "/healthz")).Code);
        server.Fault = _ => null;
        await worker.After(TimeSpan.FromSeconds(1));
        Assert.Equal(HttpStatusCode.OK, (await Get(worker, "/healthz")).Code);
    }

    [Fact]
    public async Task Old_stories_expire_and_their_file_does_not_bring_them_back()
    {
        await using var server = new RelayServer();
        var votes = _folder.Write(
            "votes.csv", "user,story,time\na,old,2029-01-01\na,long,2029-01-01\nb,long,2029-12-31\n");
        string[] args = ["--votes", votes, "--uri", server.Uri, "--settle", "0", "--keep", "90d"];
        await using (var first = new TestWorker(args))
        {
            await first.Asleep();
            Assert.Equal(1, (int)Assert.Single(first.Events("StoriesExpired"))["stories"]);
        }

        await using var second = new TestWorker(args);
        await second.Asleep();

        Assert.Equal(0, (int)Assert.Single(second.Events("FileLoaded"))["votesAdded"]);
        var left = await server.Query("MATCH (story:Story) RETURN story.id AS id, story.votes AS votes");
        Assert.Equal("""[{"id":"long","votes":2}]""", left.ToJsonString());
    }

    [Fact]
    public async Task A_bad_named_file_fails_the_run_and_the_rest_is_still_computed()
    {
        await using var server = new RelayServer();
        await server.Query("CREATE (:User {id: 'a'})-[:VOTED {at: 1}]->(:Story {id: 's'})");
        var votes = _folder.Write("votes.csv", "user,story,time\nb,s,never\n");

        var run = await Run.Of(
            "worker", "--once", "--votes", votes, "--uri", server.Uri, "--settle", "0", "--log-format", "text");

        Assert.Equal(1, run.Code);
        Assert.Matches(@"(?m)^\d{4}-\S+Z error: The run failed .*never", run.Error);
        var status = (await Run.Of("status", "--uri", server.Uri, "--json")).Json;
        Assert.Equal(0, (int)status["backlog"]);
        Assert.Contains("never", (string)status["runs"][0]["error"]);
    }

    [Fact]
    public async Task Cron_waits_for_its_time_and_times_that_pass_during_a_run_are_skipped()
    {
        await using var server = new RelayServer();
        await using var worker = new TestWorker(["--cron", "*/10 * * * *", "--uri", server.Uri]);
        server.Fault = _ =>
        {
            worker.Clock.Advance(TimeSpan.FromMinutes(25));
            return Unauthorized;
        };
        await worker.Asleep();
        Assert.Empty(worker.Events("RunStarted"));

        await worker.AfterMinutes(10);

        Assert.Single(worker.Events("RunStarted"));
        Assert.Equal(
            ["2030-01-01T00:10:00Z", "2030-01-01T00:40:00Z"],
            worker.Events("NextRun").Select(next => (string)next["at"]));
    }

    [Fact]
    public async Task A_wrong_password_is_tried_once_a_run_shown_nowhere_and_mended_without_a_restart()
    {
        await using var server = new RelayServer();
        server.Fault = _ => server.Logins.Last() == "neo4j:right" ? null : Unauthorized;
        var (password, trace) = (_folder.Write("password", "hunter2\n"), _folder.PathOf("trace.jsonl"));
        await using var worker = new TestWorker(
            ["--uri", server.Uri, "--listen", "0", "--trace", trace], new() { ["NEO4J_PASSWORD_FILE"] = password });
        await worker.Asleep();
        await worker.AfterMinutes(5);

        Assert.Equal(["neo4j:hunter2", "neo4j:hunter2"], server.Logins);
        var (code, health) = await Get(worker, "/healthz");
        Assert.Equal(HttpStatusCode.ServiceUnavailable, code);
        Assert.Contains("refused the user name or password", (string)JsonNode.Parse(health)["error"]);
        Assert.Equal(2, File.ReadAllLines(trace).Length);
        Assert.DoesNotContain(
            "hunter2", worker.Log + health + File.ReadAllText(trace) + (await Get(worker, "/metrics")).Body);

        _folder.Write("password", "right\n");
        await worker.AfterMinutes(5);

        Assert.Equal(HttpStatusCode.OK, (await Get(worker, "/healthz")).Code);
        var metrics = (await Get(worker, "/metrics")).Body.Split('\n');
        Assert.Contains("cascadegraph_runs_total{outcome=\"failed\"} 2", metrics);
        Assert.Contains("cascadegraph_runs_total{outcome=\"succeeded\"} 1", metrics);
        var now = worker.Clock.GetUtcNow().ToUnixTimeSeconds();
        Assert.Contains($"cascadegraph_last_success_timestamp_seconds {now}", metrics);
        Assert.Equal(HttpStatusCode.NotFound, (await Get(worker, "/")).Code);
    }

    [Fact]
    public async Task A_second_worker_on_a_shard_stands_by_and_stays_healthy()
    {
        await using var server = new RelayServer();
        await server.Query(
            "CREATE (:CascadeLease {shard: '0/1', shards: 1, owner: 'other', until: timestamp() + 3600000})");

        await using var worker = new TestWorker(["--uri", server.Uri, "--listen", "localhost:0"]);
        await worker.Asleep();

        Assert.Contains("other", (string)Assert.Single(worker.Events("RunSkipped"))["reason"]);
        var (code, health) = await Get(worker, "/healthz");
        Assert.Equal((HttpStatusCode.OK, "skipped"), (code, (string)JsonNode.Parse(health)["lastRun"]));
    }

    [Fact]
    public async Task A_port_in_use_is_refused_before_any_run()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();

        var run = await Run.Of("worker", "--db", _folder.PathOf("db"), "--listen", $"{taken.LocalEndpoint}");

        run.Refused("--listen cannot use");
        Assert.False(Directory.Exists(_folder.PathOf("db")));
    }

    [Theory]
    [InlineData("9464", "127.0.0.1:9464")]
    [InlineData(":9464", "127.0.0.1:9464")]
    [InlineData("[::1]:9464", "[::1]:9464")]
    [InlineData("0.0.0.0:9464", "0.0.0.0:9464")]
    public void Endpoints_are_on_loopback_unless_told_otherwise(string text, string expected) =>
        Assert.Equal(expected, Endpoints.ParseAddress(text).ToString());

    public void Dispose()
    {
        _http.Dispose();
        _folder.Dispose();
    }

    private async Task<(HttpStatusCode Code, string Body)> Get(TestWorker worker, string path)
    {
        var address = (string)Assert.Single(worker.Events("Listening"))["address"];
        Assert.StartsWith("http://127.0.0.1:", address);
        using var response = await _http.GetAsync(address + path);
        return (response.StatusCode, await response.Content.ReadAsStringAsync());
    }
}
