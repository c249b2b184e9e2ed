using System.Text;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>
/// Faults on the way to a server. After each, nothing is half written or doubled, and the result is exact.
/// </summary>
public sealed class FaultTests : IAsyncDisposable
{
    private static readonly Network Input = Networks.Random(seed: 5, users: 25, stories: 4);

    private readonly TestGraph _graph = new();
    private readonly FakeServer _server;

    public FaultTests()
    {
        _server = new FakeServer(_graph);
        _graph.Options = _graph.Options with { BatchBytes = 8000, Writers = 2 };
    }

    public async ValueTask DisposeAsync()
    {
        _server.Dispose();
        await _graph.DisposeAsync();
    }

    [Theory]
    [InlineData("refused")]
    [InlineData("restarting")]
    [InlineData("reply lost")]
    [InlineData("deadlock")]
    [InlineData("deadlock inside a 202")]
    public async Task Every_statement_fails_once(string fault)
    {
        HashSet<string> failed = [];
        _server.Handle = async exchange =>
        {
            bool first;
            lock (failed)
            {
                first = failed.Add(exchange.Body.ToJsonString());
            }

            if (!first || fault == "reply lost")
            {
                var reply = await exchange.Commit();
                return first ? throw new IOException("Connection reset.") : reply;
            }

            var deadlock = await Recorded.Reply("deadlock, second party").Content.ReadAsStringAsync();
            return fault switch
            {
                "refused" => throw new HttpRequestException("Connection refused."),
                "restarting" => FakeServer.Reply(503, "Service Unavailable"),
                "deadlock" => FakeServer.Reply(400, deadlock),
                _ => FakeServer.Reply(202, "{\"data\":{\"fields\":[\"id\"],\"values\":[[\"s0\"]]}," + deadlock[1..]),
            };
        };

        Assert.Equal(4, (await SyncExactly()).StoriesComputed);
        Assert.Equal(4, (await _graph.Compute(new() { All = true })).StoriesComputed);
        await _graph.AssertHolds(Input);
    }

    [Fact]
    public async Task A_slow_server_is_timed_out_and_asked_again()
    {
        var clock = new Microsoft.Extensions.Time.Testing.FakeTimeProvider();
        _graph.Options = _graph.Options with { Time = clock, Timeout = TimeSpan.FromSeconds(5), Writers = 1 };
        var stalled = 0;
        _server.Handle = async exchange =>
        {
            var reply = await exchange.Commit();
            if (exchange.Name == "sync/write/create-stories" && stalled++ == 0)
            {
                clock.Advance(TimeSpan.FromSeconds(6));
                await Task.Delay(Timeout.Infinite, exchange.Cancellation);
            }

            return reply;
        };

        Assert.Equal(4, (await SyncExactly()).StoriesComputed);
        Assert.True(stalled > 1);
    }

    [Fact]
    public async Task Out_of_memory_halves_the_batch()
    {
        var refused = 0;
        _server.Handle = exchange => exchange.Body["parameters"].ToJsonString().Length > 2500 && ++refused > 0
            ? Task.FromResult(Recorded.Reply("transaction out of memory"))
            : exchange.Commit();

        await SyncExactly();

        Assert.InRange(refused, 1, 40);
    }

    [Fact]
    public async Task A_wrong_password_is_tried_once_and_shown_nowhere()
    {
        using var trace = new MemoryStream();
        _graph.Options = _graph.Options with { Trace = trace };
        var tries = 0;
        _server.Handle = _ => Task.FromResult(Recorded.Reply(++tries > 0 ? "wrong password" : ""));

        var error = await Assert.ThrowsAsync<GraphException>(() => _graph.Load(Input));

        Assert.Equal((GraphFault.Blocked, 1), (error.Fault, tries));
        string written = error + Encoding.UTF8.GetString(trace.ToArray());
        Assert.DoesNotContain(FakeServer.Password, written, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_story_that_the_server_rejects_is_reported_and_the_others_go_on()
    {
        await _graph.Load(Input);
        _server.Handle = exchange => Publishes(exchange, "s2")
            ? Task.FromResult(Recorded.Reply("error after the first rows"))
            : exchange.Commit();

        var summary = await _graph.Compute();

        Assert.Equal([new StoryFailure("s2", "/ by zero")], summary.Failures);
        Assert.Equal((3, 0), (summary.StoriesComputed, await _graph.Count("(n {storyId: 's2'})")));
        var status = await _graph.Use(store => store.ReadStatusAsync());
        Assert.Equal(
            (1, "failed", summary.Failures[0]), (status.Backlog, status.Runs[0].Status, status.Failures.Single()));
        _server.Handle = exchange => exchange.Commit();
        Assert.Equal(1, (await SyncExactly()).StoriesComputed);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_story_that_times_out_is_named_and_the_others_go_on(bool keepsItsLock)
    {
        await _graph.Load(Input);
        _server.Handle = exchange =>
            Publishes(exchange, "s2") || (keepsItsLock && exchange.Name == "sync/changes/fail-story")
                ? throw new GraphException(GraphFault.Unavailable, "Too slow.") { IsTimeout = true }
                : exchange.Commit();

        var summary = await _graph.Compute();

        Assert.Equal((3, new StoryFailure("s2", "Too slow.")), (summary.StoriesComputed, summary.Failures.Single()));
        var status = await _graph.Use(store => store.ReadStatusAsync());
        Assert.Equal(("Story 's2': Too slow.", keepsItsLock ? 0 : 1), (status.Runs[0].Error, status.Failures.Count));
        _server.Handle = exchange => exchange.Commit();
        Assert.Equal(1, (await SyncExactly()).StoriesComputed);
    }

    [Fact]
    public async Task A_full_database_stops_the_run_at_once()
    {
        await _graph.Load(Input);
        var refused = 0;
        _server.Handle = exchange => exchange.Name.StartsWith("sync/write/", StringComparison.Ordinal)
            && exchange.Body["parameters"]["rows"] is not null && ++refused > 0
            ? throw new GraphException(GraphFault.Blocked, "Full.")
            : exchange.Commit();

        var error = await Assert.ThrowsAsync<GraphException>(() => _graph.Compute());

        Assert.Equal(("Full.", 1), (error.Message, refused));
    }

    [Fact]
    public async Task The_server_may_go_down_after_any_statement()
    {
        _graph.Options = _graph.Options with { Retries = 0 };
        await SyncExactly();
        var (alphas, outages) = (new[] { 0.5, 1 }, 0);
        for (var lasts = 1; outages == lasts - 1; lasts++)
        {
            var (left, options) = (lasts, new ComputeOptions { Cascades = new() { Alpha = alphas[lasts % 2] } });
            _server.Handle = exchange =>
                Interlocked.Decrement(ref left) < 0 ? throw new HttpRequestException("Down.") : exchange.Commit();
            var failure = await Record.ExceptionAsync(() => _graph.Compute(options));
            outages += failure is GraphException { Fault: GraphFault.Unavailable } ? 1 : 0;

            // Each story is whole, at one alpha or the other.
            using var store = await CascadeStore.OpenAsync(_graph.Engine);
            await foreach (var story in store.ReadResultsAsync())
            {
                var number = Input.FindStory(story.StoryId);
                var possible = alphas.Select(alpha => TableText.Of([Input.Analyze(new() { Alpha = alpha }, number)]));
                Assert.Contains(TableText.Of([story]), possible);
            }

            await store.ComputeAsync(options);
            await _graph.AssertHolds(Input, options.Cascades);
        }

        Assert.True(outages > 15);
    }

    [Fact]
    public async Task A_load_notices_another_writer_and_doubles_nothing()
    {
        var sample = new Sample();
        var network = sample.Network;
        _server.Before("add-votes", async () =>
        {
            // As many votes as the file has for this story, so the count alone would look right.
            await sample.Vote(_graph, "x", "s2", 10);
            await sample.Vote(_graph, "p", "s2", 1);
            await sample.Vote(_graph, "q", "s2", 2);
        });

        await _graph.Load(network);
        await _graph.Compute();

        Assert.Equal(9, await _graph.Count("()-[:VOTED]->()"));
        await _graph.AssertHolds(sample.Network);
    }

    [Fact]
    public async Task A_load_whose_counts_never_come_right_fails()
    {
        _server.Handle = exchange =>
            exchange.Name == "sync/load/add-links" ? Task.FromResult(Recorded.Reply("no rows")) : exchange.Commit();

        var error = await Assert.ThrowsAsync<GraphException>(() => _graph.Load(Input));

        Assert.Contains("expected number of links", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("constraint where a plain index exists", false)]
    [InlineData("constraint over duplicates", true)]
    public async Task A_constraint_that_cannot_be_made_is_explained(string reply, bool refused)
    {
        List<string> warnings = [];
        _graph.Options = _graph.Options with { Warn = warnings.Add };
        _server.Handle = exchange => exchange.Name == "schema/constraints/user-id"
            ? Task.FromResult(Recorded.Reply(reply))
            : exchange.Commit();

        var error = await Record.ExceptionAsync(() => _graph.Load(Input));

        Assert.Equal(refused, error is InputException);
        Assert.Contains("unique", refused ? error.Message : Assert.Single(warnings), StringComparison.Ordinal);
    }

    private static bool Publishes(Exchange exchange, string story) =>
        exchange.Name is "sync/write/create-stories" or "sync/write/publish-stories"
        && exchange.Body["parameters"]["rows"].AsArray().Any(row => (string)row["id"] == story);

    private async Task<ComputeSummary> SyncExactly()
    {
        await _graph.Load(Input);
        var summary = await _graph.Compute();
        await _graph.AssertHolds(Input);
        Assert.Equal(Input.Counts.Votes, await _graph.Count("()-[:VOTED]->()"));
        Assert.Equal(Input.Counts.Links, await _graph.Count("()-[:FAN_OF]->()"));
        return summary;
    }
}
