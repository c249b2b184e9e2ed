using System.Text;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CsCheck;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>The HTTP client against what real servers answered.</summary>
public class QueryApiTests
{
    public static TheoryData<string> Versions => [.. Recorded.Versions];

    public static MatrixTheoryData<string, (string, GraphFault, string)> Failures => new(
        Recorded.Versions,
        [
            ("default password must be changed", GraphFault.Blocked, "must be changed"),
            ("no credentials", GraphFault.Blocked, "Neo4jServer.Password"),
            ("wrong password", GraphFault.Blocked, "Neo4jServer.Password"),
            ("right password after several wrong ones", GraphFault.Blocked, "5 seconds"),
            ("unknown database", GraphFault.Blocked, "Neo4jServer.Database"),
            ("two statements", GraphFault.Rejected, "one statement"),
            ("whole float written without exponent", GraphFault.Rejected, ""),
            ("write in read mode", GraphFault.Rejected, "read access"),
            ("constraint violation", GraphFault.Rejected, "already exists"),
            ("id too long for an index", GraphFault.Rejected, "too large"),
            ("syntax error", GraphFault.Rejected, "RETRUN"),
            ("syntax error, typed", GraphFault.Rejected, "RETRUN"),
            ("error after the first rows, typed", GraphFault.Rejected, "by zero"),
            ("missing parameter", GraphFault.Rejected, "missing"),
            ("error after the first rows", GraphFault.Rejected, "by zero"),
            ("error after many rows", GraphFault.Rejected, "by zero"),
            ("deadlock, second party", GraphFault.Transient, "can't acquire"),
            ("transaction out of memory", GraphFault.OutOfMemory, "memory"),
        ]);

    [Theory]
    [MemberData(nameof(Failures), DisableDiscoveryEnumeration = true)]
    public async Task A_failure_is_classified_by_its_code(
        string version, (string Name, GraphFault Fault, string Words) failure)
    {
        var error = await Assert.ThrowsAsync<GraphException>(() => Answer(failure.Name, version));

        Assert.Equal(failure.Fault, error.Fault);
        Assert.Contains(failure.Words, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Values_keep_their_types(string version)
    {
        var row = (await Answer("scalars", version)).Rows.Single();

        Assert.Equal([1L, 1.0, long.MaxValue, 1e300, 2.3e-308, "é😀", null, true], row.Take(8));
        Assert.Equal([1.0, 0.5], Values.List(row[8]));
        Assert.Equal(["NaN", "Infinity"], (await Answer("non-finite floats", version)).Rows.Single());
        Assert.Equal(["id"], (await Answer("no rows", version)).Columns);
        Assert.Empty((await Answer("create constraint again", version)).Rows);
        Assert.Equal(3, Values.List((await Answer("node, relationship and path", version)).Rows[0][2]).Count);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Typed_replies_are_exact_and_look_like_plain_ones(string version)
    {
        Assert.Equal(
            """[1.72265625,[0.00537109375,4294967296.0,0.1],"1.3000000005E9"]""", await Row("floats that fit 32 bits"));
        Assert.Equal(
            [1L, 1.0, long.MaxValue, 1e300, "é😀", null, true, new List<object> { 1.0, 0.5 }, new Values { ["a"] = 1L }],
            (await Answer("scalars, typed", version)).Rows.Single());
        Assert.Equal("""["NaN","Infinity","-Infinity"]""", await Row("non-finite floats"));
        Assert.Equal(
            """["2009-06-01T00:00:00.123456Z","2009-06-01T02:00:00+02:00","2009-06-01T00:00:00","2009-06-01"]""",
            await Row("times"));
        Assert.Equal(
            """["P1DT1M30S","12:00:00+02:00","12:00:00","SRID=7203;POINT (1.0 2.0)","""
            + """ "2009-06-01T02:00:00+02:00",{"$type":"mine"}]""".TrimStart(),
            await Row("rarer types"));
        Assert.Equal(
            new GraphChanges { NodesCreated = 1, LabelsAdded = 1 },
            (await Answer("write with counters, typed", version)).Changes);

        async Task<string> Row(string name) =>
            Encoding.UTF8.GetString(CypherJson.Encode((await Answer($"{name}, typed", version)).Rows.Single()).Span);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Typed_nodes_relationships_and_paths_have_the_plain_keys(string version)
    {
        var plain = (await Answer("node, relationship and path", version)).Rows.Single();
        var typed = (await Answer("node, relationship and path, typed", version)).Rows.Single();

        Assert.Equal(Keys(plain), Keys(typed));
        Assert.Equal(0.5, Values.Map(Values.Map(typed[1])["properties"])["w"]);

        static IEnumerable<string> Keys(IReadOnlyList<object> row) =>
            row.Take(2).Concat(Values.List(row[2])).SelectMany(part => Values.Map(part).Keys);
    }

    [Fact]
    public async Task The_stand_in_cuts_plain_numbers_as_a_server_does_and_the_client_gets_them_whole()
    {
        object[] row = [1.72265625, new List<object> { 0.00537109375, 4294967296.0, 0.1 }, "1.3000000005E9"];
        var cut = Reply.Parse(Encoding.UTF8.GetBytes(QueryApiReply.Of("application/json", [], [row]).Body));
        await using var client = Client(request =>
        {
            var (type, body) = QueryApiReply.Of(request.Headers.Accept.ToString(), [], [row]);
            return Task.FromResult(FakeServer.Reply(202, body, type));
        });

        Assert.Equal((await Answer("floats that fit 32 bits are cut short", "5.26.30")).Rows, cut.Result.Rows);
        Assert.Equal(row, (await client.RunAsync(new("", "", "{}"u8.ToArray(), true), default)).Rows.Single());
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task One_instant_in_three_spellings_is_read_as_one(string version)
    {
        var row = (await Answer("times in other zones", version)).Rows.Single();

        Assert.All(
            row.Take(3), time => Assert.Equal(1_243_814_400 * Instant.Second, StoredTimes.ParseIso((string)time)));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Requests_are_those_that_the_server_took(string version)
    {
        List<JsonNode> bodies = [];
        await using var client = Client(async request =>
        {
            Assert.Equal("/db/neo4j/query/v2", request.RequestUri.AbsolutePath);
            Assert.Equal("Basic " + Convert.ToBase64String("neo4j:pw"u8), request.Headers.Authorization.ToString());
            bodies.Add(JsonNode.Parse(await request.Content.ReadAsStringAsync()));
            return Recorded.Reply("read after a bookmark", version);
        });
        var recorded = JsonNode.Parse((string)Recorded.Exchange("read after a bookmark", version)["request"]["body"]);
        var parameters = new Values
        {
            ["a"] = 1,
            ["b"] = 1.0,
            ["c"] = 1e300,
            ["d"] = 1243814400123456,
            ["e"] = new object[] { 1, 0.5 },
            ["f"] = 9007199254740993,
        };

        await client.RunAsync(new("", "", CypherJson.Encode(parameters), ReadOnly: false), default);
        await client.RunAsync(new("", (string)recorded["statement"], "{}"u8.ToArray(), ReadOnly: true), default);

        var typed = JsonNode.Parse((string)Recorded.Exchange("parameter types", version)["request"]["body"]);
        Assert.Equal(typed["parameters"].ToJsonString(), bodies[0]["parameters"].ToJsonString());
        recorded["parameters"] = new JsonObject();
        Assert.True(JsonNode.DeepEquals(recorded, bodies[1]), bodies[1].ToJsonString());
    }

    [Theory]
    [InlineData(202, "{\"data\":{\"fields\":[\"y\"],\"values\":[[1],[2", GraphFault.Unavailable)]
    [InlineData(503, "<html>Service Unavailable</html>", GraphFault.Unavailable)]
    [InlineData(413, "", GraphFault.OutOfMemory)]
    [InlineData(404, "Not Found", GraphFault.Blocked)]
    [InlineData(200, "[]", GraphFault.Blocked)]
    public async Task A_reply_that_is_not_the_servers_is_never_a_result(int status, string body, GraphFault fault)
    {
        await using var client = Client(_ => Task.FromResult(FakeServer.Reply(status, body)));

        var error = await Assert.ThrowsAsync<GraphException>(
            () => client.RunAsync(new("", "", "{}"u8.ToArray(), true), default));

        Assert.Equal(fault, error.Fault);
    }

    [Fact]
    public void Every_double_comes_back_as_the_same_double() => Gen.Double.Where(double.IsFinite).Check(
        value =>
        {
            double[] sent = [value, Math.Round(value)];
            Assert.Equal([value, Math.Round(value)], Values.List(CypherJson.Decode(CypherJson.Encode(sent).Span)));
        },
        cases: 500);

    [Fact]
    public void So_does_every_power_of_two() => Assert.All(
        Enumerable.Range(-1022, 2046).Select(power => Math.ScaleB(1, power)),
        value => Assert.Equal(value, CypherJson.Decode(CypherJson.Encode(value).Span)));

    [Theory]
    [InlineData("http://neo4j:hunter2@127.0.0.1:7474")]
    [InlineData("localhost:7474")]
    [InlineData("ftp://127.0.0.1/hunter2")]
    public void A_bad_address_is_refused_without_being_repeated(string address)
    {
        var error = Assert.Throws<InputException>(() => new Neo4jServer(address));
        Assert.DoesNotContain("hunter2", error.Message, StringComparison.Ordinal);
    }

    private static QueryApiClient Client(Func<HttpRequestMessage, Task<HttpResponseMessage>> answer) =>
        new(new Neo4jServer("http://127.0.0.1:7474") { Password = "pw" }, new ScriptedHandler(answer));

    private static async Task<CypherResult> Answer(string name, string version)
    {
        await using var client = Client(_ => Task.FromResult(Recorded.Reply(name, version)));
        return await client.RunAsync(new(name, "", Encoding.UTF8.GetBytes("{}"), false), default);
    }
}
