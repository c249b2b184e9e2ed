using System.Text;
using System.Text.Json.Nodes;
using CsCheck;
using Microsoft.Extensions.Time.Testing;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>Limits on time, rows and size, over HTTP.</summary>
public class LimitTests
{
    private static readonly CypherRequest Request = new("test", "RETURN $a", """{"a":1}"""u8.ToArray(), false);

    private readonly List<JsonNode> _bodies = [];

    [Fact]
    public async Task A_statement_that_is_given_up_on_is_ended_before_its_one_retry()
    {
        var clock = new FakeTimeProvider();
        StoreOptions options = new() { Time = clock, Timeout = TimeSpan.FromSeconds(4.5), RetryDelay = TimeSpan.Zero };

        var error = await FailureOf(options, body =>
        {
            var isEnding = body["parameters"]["request"] is not null;
            clock.Advance(TimeSpan.FromSeconds(isEnding ? 0 : 5));
            return isEnding
                ? Task.FromResult(Recorded.Reply("no rows"))
                : new TaskCompletionSource<HttpResponseMessage>().Task;
        });

        Assert.True(error.IsTimeout);
        Assert.Equal(4, _bodies.Count);
        Assert.All(_bodies.Chunk(2), pair =>
        {
            Assert.Equal((5, 1), ((int)pair[0]["maxExecutionTime"], (int)pair[0]["parameters"]["a"]));
            Assert.Contains("TERMINATE TRANSACTIONS", (string)pair[1]["statement"]);
            Assert.Equal((string)pair[0]["parameters"]["cascadeRequest"], (string)pair[1]["parameters"]["request"]);
        });
    }

    [Fact]
    public async Task The_servers_own_time_out_is_one_too()
    {
        var error = await FailureOf(
            new() { RetryDelay = TimeSpan.Zero }, _ => Task.FromResult(Recorded.Reply("time limit", "2026.08.1")));

        Assert.Equal((true, 2), (error.IsTimeout, _bodies.Count));
    }

    [Fact]
    public async Task A_full_database_stops_the_run_at_once()
    {
        await using var graph = new TestGraph();
        await graph.Load(new Sample().Network);
        var refused = 0;
        const string Full = """
            {"errors":[{"code":"Neo.ClientError.Transaction.TransactionHookFailed",
            "message":"You have exceeded the logical size limit of 200000 nodes in your database."}]}
            """;
        new FakeServer(graph).Handle = exchange => exchange.Name.Contains("sync/write/") && ++refused > 0
            && ((string)exchange.Body["statement"]).Contains("CREATE")
            ? Task.FromResult(FakeServer.Reply(400, Full))
            : exchange.Commit();

        var error = await Assert.ThrowsAsync<GraphException>(() => graph.Compute());

        Assert.Equal(GraphFault.Blocked, error.Fault);
        Assert.Matches("is full.*200000 nodes", error.Message);
        Assert.InRange(refused, 1, 4);
    }

    [Fact]
    public void A_long_reply_is_read_to_one_row_past_the_limit() => Gen.Select(Gen.Int[0, 900], Gen.Int[1, 600]).Check(
        sizes =>
        {
            var (count, limit) = sizes;
            var rows = Enumerable.Range(0, count).Select(n => new object[] { "]]}", new object[] { (long)n } });
            var whole = QueryApiReply.Of(QueryApiReply.Typed, ["a", "b"], rows, new { nested = new[] { new[] { 1 } } });
            var stream = new MemoryStream(Encoding.UTF8.GetBytes(whole.Body));

            var body = ReplyBody.ReadAsync(stream, limit, default).GetAwaiter().GetResult();

            var read = Reply.Parse(body.Span, isTyped: true).Result.Rows;
            Assert.Equal(CypherJson.Encode(rows.Take(limit + 1)).ToArray(), CypherJson.Encode(read).ToArray());
            Assert.True(stream.Position <= (2 * body.Length) + 8192);
        },
        cases: 25);

    private async Task<GraphException> FailureOf(StoreOptions options, Func<JsonNode, Task<HttpResponseMessage>> answer)
    {
        await using var client = new QueryApiClient(new("http://graph.test"), new ScriptedHandler(request =>
        {
            _bodies.Add(JsonNode.Parse(request.Content.ReadAsStream()));
            return answer(_bodies[^1]);
        }));
        using var connection = new Connection(client, options);
        return await Assert.ThrowsAsync<GraphException>(() => connection.RunAsync(Request, urgent: false, default));
    }
}
