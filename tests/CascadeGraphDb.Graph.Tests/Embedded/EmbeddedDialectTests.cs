using System.Text;
using System.Text.RegularExpressions;

namespace CascadeGraphDb.Graph.Tests;

public class EmbeddedDialectTests(EmbeddedDialectTests.TwoVotes graph) : IClassFixture<EmbeddedDialectTests.TwoVotes>
{
    private const string Limit = "This is a limit of the embedded engine, and Neo4j runs it.";

    private EmbeddedClient Engine => graph.Engine;

    public static TheoryData<string> PageRows =>
    [
        .. File.ReadLines(Repository.PathOf("docs", "embedded-cypher.md")).Where(line => line.Contains("RETURN")),
    ];

    [Theory]
    [InlineData("datetime('2024-03')", "{}", "'2024-03'")]
    [InlineData("DateTime ( /* now */ \"2024-03-01 10:00\" )", "{}", "'2024-03-01 10:00'")]
    [InlineData("datetime($t)", """{"t":"2024/03/01"}""", "'2024/03/01'")]
    [InlineData("datetime($t)", """{"t":1700000000}""", "1700000000")]
    [InlineData("datetime($t.range[0])", """{"t":{"range":["soon"]}}""", "'soon'")]
    [InlineData("datetime($t + '-31')", """{"t":"2024-02"}""", "'2024-02-31'")]
    [InlineData("datetime(toString(date('24-03-01')))", "{}", "'24-03-01'")]
    [InlineData("datetime({year: 2024, month: 13})", "{}", "13")]
    [InlineData("datetime({year: 2024, week: s.votes})", "{}", "week")]
    [InlineData("datetime({year: 2024, timezone: 'Europe/Berlin'})", "{}", "Europe/Berlin")]
    [InlineData("datetime() - duration('30 days')", "{}", "'30 days'")]
    [InlineData("datetime() - duration('P30D5')", "{}", "'P30D5'")]
    [InlineData("datetime() - duration({days: $n})", """{"n":0.5}""", "fraction of days")]
    [InlineData("datetime() - duration($age)", """{"age":{"day":30}}""", "key day")]
    [InlineData("datetime() - duration(named)", "{}", "'P1D2'")]
    [InlineData("localdatetime('noon')", "{}", "'noon'")]
    [InlineData("time('25:00')", "{}", "'25:00'")]
    [InlineData("datetime(listed.at)", "{}", "'later'")]
    [InlineData("[age IN $ages | datetime() - duration(age)][0]", """{"ages":[{"day":30}]}""", "key day")]
    [InlineData("[day IN $days | datetime(day)][0]", """{"days":["never"]}""", "'never'")]
    [InlineData("datetime(s.id)", "{}", "s.id")]
    public async Task An_expiry_with_an_unreadable_time_deletes_nothing(string time, string parameters, string named)
    {
        var error = await Assert.ThrowsAsync<GraphException>(() => Engine.Run(
            $$"""
            WITH 'P1D2' AS named UNWIND [{at: '2020-01-01'}, {at: 'later'}] AS listed
            MATCH (s:Story)<-[v:VOTED]-() WHERE NOT coalesce(v.at >= {{time}}, false) DETACH DELETE s
            """,
            parameters));

        Assert.Equal(GraphFault.Rejected, error.Fault);
        Assert.Contains(named, error.Message);
        Assert.Equal(1L, await Engine.One("MATCH (s:Story) RETURN count(s)"));
    }

    [Theory]
    [InlineData("RETURN 'date(\"x\")' // datetime('y')", "{}", "\"date(\\\"x\\\")\"")]
    [InlineData("RETURN datetime($t)", """{"t":null}""", "null")]
    [InlineData("RETURN localdatetime('2024-03-01T10:00:00')", "{}", "\"2024-03-01T10:00:00\"")]
    [InlineData("RETURN date(datetime('2024-03-01T10:00+02:00'))", "{}", "\"2024-03-01\"")]
    [InlineData("UNWIND ['', '2024-03-01'] AS t WITH t WHERE t <> '' RETURN date(t)", "{}", "\"2024-03-01\"")]
    [InlineData("MATCH (s:Story) RETURN date(s.missing)", "{}", "null")]
    [InlineData("MATCH ()-[v:VOTED]->() RETURN date(v.at), count(*) ORDER BY date( v.at )", "{}", "\"2024-03-01\"")]
    [InlineData("MATCH ()-[v:VOTED]->() RETURN DISTINCT date(v.at) ORDER BY date(v.at)", "{}", "\"2024-03-01\"")]
    [InlineData("MATCH ()-[v:VOTED]->() RETURN date(min(v.at))", "{}", "\"2024-03-01\"")]
    [InlineData("MATCH ()-[v:VOTED]->() WITH v.at AS at, count(*) AS n RETURN min(date(at))", "{}", "\"2024-03-01\"")]
    [InlineData("MATCH ()-[v:VOTED]->() RETURN count(DISTINCT date(v.at))", "{}", "2")]
    [InlineData("RETURN $x / 2", """{"x":1.0}""", "0.5")]
    [InlineData("RETURN $x / 2", """{"x":1}""", "0")]
    [InlineData("RETURN [1e17, 100000000000000001]", "{}", "[1E+17,100000000000000001]")]
    public async Task What_it_can_read_is_answered_as_on_neo4j(string cypher, string parameters, string expected) =>
        Assert.Equal(expected, Json(await Engine.One(cypher, parameters)));

    [Fact]
    public async Task Random_times_are_read_exactly_or_refused()
    {
        var random = new Random(14);
        string[] forms = ["yyyy-MM-ddTHH:mm:sszzz", "yyyy-MM-dd HH:mm:ss", "yyyyMMddTHHmmss", "yy-MM-ddTHH:mm:ssZ"];
        foreach (var form in forms.SelectMany(form => Enumerable.Repeat(form, 10)))
        {
            var time = DateTimeOffset.FromUnixTimeSeconds(random.Next()).ToOffset(TimeSpan.FromHours(random.Next(12)));
            var read = Engine.One(
                "WITH datetime($t) AS t RETURN t.epochSeconds", $$"""{"t":"{{time.ToString(form, null)}}"}""");

            if (form == forms[0])
            {
                Assert.Equal(time.ToUnixTimeSeconds(), await read);
            }
            else
            {
                await Assert.ThrowsAsync<GraphException>(() => read);
            }
        }
    }

    [Fact]
    public async Task Columns_and_errors_keep_the_users_words()
    {
        var result = await Engine.Run(
            "MATCH ()-[v:VOTED]->() RETURN date(datetime(v.at)), $x / 2, toFloat($x)", """{"x":1.0}""");
        var slip = await Assert.ThrowsAsync<GraphException>(() => Engine.Run("MATCH (n) RETURN date(n.at) n"));
        var misspelt = await Assert.ThrowsAsync<GraphException>(() => Engine.Run("RETURN toUper('a')"));

        Assert.Equal(["date(datetime(v.at))", "$x / 2", "toFloat($x)"], result.Columns);
        Assert.Contains("MATCH (n) RETURN date(n.at) n", slip.Message);
        Assert.DoesNotContain(Limit, slip.Message);
        Assert.DoesNotContain("Neo4j", misspelt.Message);
    }

    [Theory]
    [InlineData("MATCH (s:Story) DETACH DELETE s")]
    [InlineData("MATCH (s:None) SET s.id = 1")]
    [InlineData("PROFILE CREATE (:Story)")]
    [InlineData("CREATE INDEX stories FOR (s:Story) ON (s.id)")]
    public async Task A_read_only_request_cannot_write(string cypher)
    {
        var request = new CypherRequest("query", cypher, "{}"u8.ToArray(), true) { EnforceReadOnly = true };

        var error = await Assert.ThrowsAsync<GraphException>(() => Engine.RunAsync(request, default));

        Assert.Equal(GraphFault.Rejected, error.Fault);
        Assert.Equal(1L, await Engine.One("MATCH (s:Story) RETURN count(s)"));
    }

    [Fact]
    public async Task Changes_are_counted_rows_are_limited_and_both_halves_of_an_index_are_dropped()
    {
        Task<CypherResult> Ask(string cypher) => Engine.RunAsync(
            new("query", cypher, "{}"u8.ToArray(), false) { CountChanges = true, MaxRows = 2 }, default);

        var made = await Ask("UNWIND range(1, 5) AS n CREATE (:Note {n: n})-[:ON]->(:Note) RETURN n, -n");
        var indexed = await Ask("CREATE INDEX cascadegraph_pair IF NOT EXISTS\nFOR (n:Note) ON (n.a, n.b)");
        await Ask("DROP INDEX cascadegraph_pair IF EXISTS");
        await Ask("MATCH (n:Note) DETACH DELETE n");

        Assert.Equal("[[1,-1],[2,-2],[3,-3]]", Json(made.Rows));
        Assert.Equal(
            new() { NodesCreated = 10, RelationshipsCreated = 5, PropertiesSet = 5, LabelsAdded = 10 }, made.Changes);
        Assert.Equal(new() { IndexesAdded = 1 }, indexed.Changes);
        Assert.Empty((await Ask("SHOW INDEXES")).Rows);
    }

    [Theory]
    [MemberData(nameof(PageRows))]
    public async Task The_page_of_differences_is_true(string row)
    {
        string[] cells = [.. Regex.Split(row, @"(?<!\\)\|")[2..^1].Select(c => c.Trim(' ', '`').Replace("\\|", "|"))];

        var portable = await Engine.One(cells[^1]);

        Assert.NotNull(portable);
        if (cells is [var example, var embedded, var neo4j, _])
        {
            Assert.Equal(embedded, Json(await Engine.One(example)));

            // A quoted id finds the story, which the number does not on Neo4j.
            bool asksTheSame = neo4j != "an error" && !example.Contains("{id: 7}");
            Assert.True(!asksTheSame || neo4j.Replace(".0", "") == Json(portable));
        }
        else
        {
            var error = await Assert.ThrowsAsync<GraphException>(() => Engine.Run(cells[0]));
            Assert.Matches($"{Limit}|Nothing was changed", error.Message);
        }
    }

    private static string Json(object value) => Encoding.UTF8.GetString(CypherJson.Encode(value).Span);

    public sealed class TwoVotes : IAsyncLifetime
    {
        private readonly TestGraph _graph = new();

        public EmbeddedClient Engine => _graph.Engine;

        public async ValueTask InitializeAsync() => await _graph.Cypher("""
            CREATE (s:Story {id: '7', votes: 2}), (a:User {id: 'a'})-[:FAN_OF]->(b:User {id: 'b'}),
              (a)-[:VOTED {at: datetime('2024-03-02')}]->(s), (b)-[:VOTED {at: datetime('2024-03-01')}]->(s)
            """);

        public ValueTask DisposeAsync() => _graph.DisposeAsync();
    }
}
