namespace CascadeGraphDb.Graph.Tests;

/// <summary>What every client, and the engine behind it, must do alike. This part is about single statements.</summary>
[Trait("Suite", "Conformance")]
public abstract partial class ConformanceSuite : IAsyncLifetime
{
    private ICypherClient? _client;
    private BorrowedGraph? _graph;

    /// <summary>Null for the embedded graph. It skips the test where there is no server to be had.</summary>
    protected abstract Neo4jServer? Server { get; }

    private BorrowedGraph Graph => _graph;

    public async ValueTask InitializeAsync()
    {
        _client = Connect(Server);
        _graph = await BorrowedGraph.Claim(_client);
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await using var client = _client;
        if (_graph is not null)
        {
            await _graph.DisposeAsync();
            Assert.Equal(0, await _graph.Count("(n)"));
        }
    }

    [Fact]
    public async Task Parameters_come_back_as_they_went()
    {
        object[] values =
        [
            null, true, 0L, long.MinValue, long.MaxValue, 0.1, -2.5e-300, 1.5e300, "", "007",
            "'\"`\\ $x // \n\u2028 é 你好 🙂", new List<object> { 1L, "two", new List<object> { 3.5 } },
            new Dictionary<string, object> { ["key"] = new List<object> { false } },
        ];
        foreach (var value in values)
        {
            Assert.Equal(value, await One("RETURN $value AS value", ("value", value)));
        }
    }

    [Fact]
    public async Task Columns_and_rows_keep_their_order()
    {
        var result = await Graph.Use(store => store.QueryAsync("UNWIND range(1, 2500) AS n RETURN n AS z, -n AS a"));

        Assert.Equal(["z", "a"], result.Columns);
        Assert.Equal(
            Enumerable.Range(1, 2500).Select(n => $"{n} {-n}"), result.Rows.Select(row => $"{row[0]} {row[1]}"));
        Assert.Empty(await Graph.Cypher("MATCH (n:Probe) RETURN n"));
    }

    [Fact]
    public async Task A_float_that_fits_32_bits_keeps_every_digit() =>
        Assert.Equal(1.72265625, await One("RETURN toFloat($phi)", ("phi", 1.72265625)));

    [Theory]
    [InlineData(9, true)]
    [InlineData(10, false)]
    public async Task Rows_are_cut_at_the_limit(int limit, bool isCut)
    {
        var result = await Graph.Use(store => store.QueryAsync(
            "UNWIND range(1, 10) AS n RETURN n", null, new QueryOptions { ReadOnly = true, MaxRows = limit }));

        Assert.Equal((limit, isCut), (result.Rows.Count, result.IsTruncated));
    }

    [Fact]
    public async Task A_write_says_what_it_changed()
    {
        var made = await Graph.Use(store => store.QueryAsync("CREATE (:Probe)-[:LINK]->(:Probe)"));
        var gone = await Graph.Use(store => store.QueryAsync("MATCH (n:Probe) DETACH DELETE n", null, default));

        Assert.Equal((2, 1), (made.Changes.NodesCreated, made.Changes.RelationshipsCreated));
        Assert.Equal(new GraphChanges { NodesDeleted = 2, RelationshipsDeleted = 1 }, gone.Changes);
    }

    [Fact]
    public async Task The_database_itself_refuses_a_write_in_read_mode()
    {
        var write = new CypherRequest("test", "CREATE (:Probe)", "{}"u8.ToArray(), true) { EnforceReadOnly = true };

        Assert.Equal(GraphFault.Rejected, await FaultOf(Graph.Client.RunAsync(write, default)));
        Assert.Equal(0, await Graph.Count("(n)"));
    }

    [Fact]
    public async Task A_stored_float_stays_one() =>
        Assert.Equal(0.5, await One("CREATE (n:Probe {phi: toFloat($phi)}) RETURN n.phi / 2", ("phi", 1.0)));

    [Theory]
    [InlineData("2009-06-01T00:00:00Z")]
    [InlineData("2009-06-01T00:00:00.123456Z")]
    public async Task Times_are_iso_text(string time) =>
        Assert.Equal(time, await One("CREATE (n:Probe {at: datetime($at)}) RETURN n.at", ("at", time)));

    [Fact]
    public async Task Nodes_relationships_and_paths_are_maps_and_lists()
    {
        await Graph.Cypher("CREATE (:Probe {id: 'a'})-[:LINK {w: 0.5}]->(:Probe {id: 'b'})");

        var row = Assert.Single(await Graph.Cypher("MATCH p = (a:Probe)-[r:LINK]->(b:Probe) RETURN a, r, b, p"));

        var (from, edge, to) = (Map(row[0]), Map(row[1]), Map(row[2]));
        Assert.Equal(new List<object> { "Probe" }, from["labels"]);
        Assert.Equal("a", Map(from["properties"])["id"]);
        Assert.Equal(("LINK", 0.5), (edge["type"], Map(edge["properties"])["w"]));
        Assert.Equal((from["elementId"], to["elementId"]), (edge["startNodeElementId"], edge["endNodeElementId"]));
        Assert.Equal(
            row.Take(3).Select(part => Map(part)["elementId"]),
            Assert.IsAssignableFrom<IReadOnlyList<object>>(row[3]).Select(part => Map(part)["elementId"]));
    }

    [Fact]
    public async Task Bad_cypher_is_rejected_and_the_client_goes_on()
    {
        Assert.Equal(GraphFault.Rejected, await FaultOf(Graph.Cypher("RETURN RETURN (")));
        Assert.Equal(1L, await One("RETURN 1"));
    }

    [Fact]
    public async Task A_statement_that_fails_midway_leaves_nothing()
    {
        await Graph.Load(Networks.Of("1>2"));

        var fault = await FaultOf(Graph.Cypher("UNWIND ['new', '1'] AS id CREATE (user:User {id: id}) RETURN user.id"));

        Assert.Equal(GraphFault.Rejected, fault);
        Assert.Equal(2, await Graph.Count("(user:User)"));
    }

    [Fact]
    public async Task A_wrong_password_or_database_is_blocked()
    {
        var server = Server;
        Assert.SkipWhen(server?.Password is null, "This graph has no login.");
        var address = server.Address.ToString();
        Neo4jServer[] mistakes =
        [
            new(address) { UserName = server.UserName, Password = "not-the-password", Database = server.Database },
            new(address) { UserName = server.UserName, Password = server.Password, Database = "nosuchdatabase" },
        ];
        foreach (var mistake in mistakes)
        {
            await using var client = Connect(mistake);

            var failure = await Assert.ThrowsAsync<GraphException>(() => CascadeStore.OpenAsync(client));

            Assert.Equal(GraphFault.Blocked, failure.Fault);
            Assert.DoesNotContain(mistake.Password, failure.ToString());
        }
    }

    [Fact]
    public async Task A_database_with_data_is_refused_and_left_as_it_was()
    {
        await Graph.Cypher("CREATE (:User {id: 'someone'})");

        var refusal = await Assert.ThrowsAsync<InvalidOperationException>(() => BorrowedGraph.Claim(Graph.Client));

        Assert.Contains("needs an empty one", refusal.Message);
        Assert.Equal("someone", await One("MATCH (n) RETURN n.id"));
    }

    protected abstract ICypherClient Connect(Neo4jServer? server);

    private static IReadOnlyDictionary<string, object> Map(object value) =>
        Assert.IsAssignableFrom<IReadOnlyDictionary<string, object>>(value);

    private static async Task<GraphFault> FaultOf(Task work) =>
        (await Assert.ThrowsAsync<GraphException>(() => work)).Fault;

    private async Task<object> One(string statement, params (string, object)[] parameters) =>
        Assert.Single(Assert.Single(await Graph.Cypher(statement, parameters)));
}
