using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace CascadeGraphDb.Cli.Tests;

public sealed class GraphVerbTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string[] _files;
    private readonly string[] _db;

    public GraphVerbTests()
    {
        var (votes, fans) = Networks.PaperFigures().WriteCsv(_folder);
        (_files, _db) = (["--votes", votes, "--fans", fans], ["--db", _folder.PathOf("db")]);
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Sync_then_export_gives_the_bytes_of_analyze_and_a_second_sync_writes_nothing()
    {
        string[] tracing = ["--trace", _folder.PathOf("trace")];
        var first = (await Run.Of(["sync", .. _files, .. _db, "--alpha", "0.03", "--json", .. tracing])).Json;
        var second = (await Run.Of(["sync", .. _files, .. _db, "--alpha", "0.03", "--json"])).Json;
        (await Run.Of(["export", .. _db, "--out", _folder.PathOf("exported")])).Succeeded();
        (await Run.Of(["analyze", .. _files, "--alpha", "0.03", "--out", _folder.PathOf("analyzed")])).Succeeded();

        var counts = new[] { first, second }
            .SelectMany(run => new[] { (int)run["storiesComputed"], (int)run["storiesUnchanged"] });
        Assert.Equal([12, 0, 0, 12], counts);
        Assert.All(
            ["stories.csv", "cascades.csv", "activations.csv", "phi.csv", "users.csv"],
            table => Assert.Equal(
                File.ReadAllText(_folder.PathOf("analyzed", table)),
                File.ReadAllText(_folder.PathOf("exported", table))));
        var trace = File.ReadAllLines(_folder.PathOf("trace")).Select(line => JsonNode.Parse(line).AsObject()).ToList();
        Assert.Equal((int)first["statements"], trace.Count);
        string[] fields = ["name", "statement", "parameters", "rows", "milliseconds"];
        Assert.All(trace, line => Assert.Equal(fields, line.Select(entry => entry.Key)));
    }

    [Fact]
    public async Task Findings_become_properties_until_their_story_is_rewritten()
    {
        (await Run.Of(["sync", .. _files, .. _db, "--prefix", "cg_"])).Succeeded();
        var rates = (await Run.Of(["estimate", "--write", "--json", .. _db])).Json["stories"].AsArray();
        var odd = (await Run.Of(["anomalies", "--write", "--json", "--top", "99", .. _db])).Json;
        (await Run.Of(["compute", "--story", "case1", .. _db])).Succeeded();

        var stored = (await Run.Of(["query", "--json", .. _db, """
            MATCH (s:Story)<-[:IN_STORY]-(c:Cascade {rank: 1})
            RETURN s.cg_transmissionRateLow AS low, s.cg_anomalyReason AS reason, c.anomalyScore AS score ORDER BY s.id
            """])).Json;

        JsonNode Case10(JsonNode rows) => rows.AsArray().Single(row => (string)row["storyId"] == "case10");
        JsonNode Case11(JsonNode rows) => rows.AsArray().Single(row => (string)row["storyId"] == "case11");
        Assert.All(stored[0].AsObject(), property => Assert.Null(property.Value));
        Assert.Equal((double)Case10(rates)["transmissionRateLow"], (double)stored[1]["low"]);
        Assert.Equal((string)Case11(odd["stories"])["anomalyReason"], (string)stored[2]["reason"]);
        Assert.Equal((double)Case11(odd["cascades"])["anomalyScore"], (double)stored[2]["score"]);
        (await Run.Of(["estimate", "--write", .. _files])).Refused("from a graph");
    }

    [Fact]
    public async Task An_import_names_exactly_the_files_that_it_wrote()
    {
        var run = await Run.Of(["analyze", .. _files, "--out", _db[1], "--format", "neo4j-import", "--json"]);

        var command = (string)run.Json["command"];
        var named = command.Split(' ', '=').Where(word => word.EndsWith(".csv", StringComparison.Ordinal));
        var written = Directory.GetFiles(_db[1], "*.csv").Select(file => $"./{Path.GetFileName(file)}");
        Assert.Equal(written.Order(), named.Order());
        var script = File.ReadAllText(Path.Combine(_db[1], "import.sh"));
        Assert.Contains(command, script.Replace("full \"$database\"", "full neo4j"), StringComparison.Ordinal);
        Assert.Equal(
            [":START_ID(User),:END_ID(Story),at:datetime,parent:string", "c1n1,case1,1970-01-01T00:00:01Z,"],
            File.ReadLines(Path.Combine(_db[1], "relationships-VOTED-User.csv")).Take(2));
    }

    [Fact]
    public async Task Load_status_compute_query_and_uninstall()
    {
        (await Run.Of(["load", .. _files, .. _db])).Succeeded();
        Assert.Equal(12, (int)(await Run.Of(["status", "--json", .. _db])).Json["backlog"]);
        var rewritten = await Run.Of(["compute", "--story", "case12", "--json", .. _db]);
        Assert.Equal(1, (int)rewritten.Json["storiesComputed"]);
        Assert.Matches("(?s)Backlog: 11 of 12.*succeeded", (await Run.Of(["status", .. _db])).Out);

        string cypher =
            "MATCH (a:Activation {userId: $userId}) RETURN a.tier AS tier, a.phiValues AS phi, $note AS note";
        string[] query = ["query", cypher, .. _db];
        string[] parameters = ["--param", "userId=c12n4", "--param", "note==1+1\u001b"];
        var rows = (await Run.Of([.. query, .. parameters, "--format", "json"])).Json;
        Assert.Equal(
            ("[0.5,0.5]", 2, "=1+1\u001b"),
            (rows[0]["phi"].ToJsonString(), (int)rows[0]["tier"], (string)rows[0]["note"]));
        var csv = await Run.Of([.. query, .. parameters, "--format", "csv"]);
        Assert.StartsWith("tier,phi,note\n2,\"[0.5,0.5]\",'=1+1", csv.Out, StringComparison.Ordinal);
        Assert.Matches(@"2 │ \[0.5, 0.5\] │ =1\+1\\u001b", (await Run.Of([.. query, .. parameters])).Out);
        (await Run.Of(["query", "RETRUN 1", .. _db])).Refused("RETRUN");

        (await Run.Of(["uninstall", .. _db])).Succeeded();
        var remaining = await Run.Of(["query", "MATCH (a:Activation) RETURN count(a) AS n", "--json", .. _db]);
        Assert.Equal(0, (int)remaining.Json[0]["n"]);
    }

    [Theory]
    [InlineData("--alpha 0", "Alpha")]
    [InlineData("--alpha half", "--alpha")]
    [InlineData("--influence some", "all|dominant|none")]
    [InlineData("--tiers 1", "polynomial|literal")]
    [InlineData("--shard 2/2", "0 to N - 1")]
    [InlineData("--writers 0", "--writers")]
    [InlineData("--user-label a\\b", "backslash")]
    [InlineData("--uri http://127.0.0.1:1", "not both")]
    [InlineData("--stories nowhere.csv", "nowhere.csv")]
    [InlineData("--colour", "--colour")]
    public async Task A_bad_option_is_refused_before_anything_is_written(string options, string cause)
    {
        (await Run.Of(["sync", .. _files, .. _db, .. options.Split(' ')])).Refused(cause);

        Assert.False(Path.Exists(_db[1]));
    }

    [Theory]
    [InlineData("compute")]
    [InlineData("status")]
    [InlineData("uninstall")]
    public async Task A_mistyped_folder_does_not_become_a_graph(string verb)
    {
        (await Run.Of([verb, .. _db])).Refused("no graph");

        Assert.False(Path.Exists(_db[1]));
    }

    [Fact]
    public async Task A_server_that_is_down_fails_with_its_address_and_without_the_password()
    {
        using var unused = new Socket(SocketType.Stream, ProtocolType.Tcp);
        unused.Bind(new System.Net.IPEndPoint(System.Net.IPAddress.Loopback, 0));
        var address = $"http://127.0.0.1:{((System.Net.IPEndPoint)unused.LocalEndPoint).Port}";

        var run = await Run.With(
            ["compute", "--retries", "0", "--trace", _folder.PathOf("trace")],
            variables: new() { ["NEO4J_URI"] = address, ["NEO4J_PASSWORD"] = "hunter2" });

        Assert.Equal(1, run.Code);
        Assert.Contains($"Cannot reach Neo4j at {address}", run.Error, StringComparison.Ordinal);
        string written = run.Error + run.Out + File.ReadAllText(_folder.PathOf("trace"));
        Assert.DoesNotContain("hunter2", written, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_demo_fits_a_screen_and_keeps_out_of_other_data()
    {
        var demo = (await Run.Of(["demo", .. _db])).Succeeded();

        Assert.InRange(demo.Out.Split('\n').Length, 20, 40);
        Assert.Matches("(?s)MATCH.*largestCascade.*MATCH.*tier", demo.Out);
        Assert.Equal(demo.Out, (await Run.Of(["demo", .. _db])).Out);
        (await Run.Of(["load", .. _files, .. _db])).Succeeded();
        (await Run.Of(["demo", .. _db])).Refused("other stories");
    }

    [Theory]
    [InlineData("limit=3", 3L)]
    [InlineData("share=0.5", 0.5)]
    [InlineData("storyId=7", "7")]
    [InlineData("storyId:=7", 7L)]
    [InlineData("code=007", "007")]
    [InlineData("text=a=b", "a=b")]
    public void A_parameter_has_the_type_that_it_looks_like_unless_it_is_an_id(string pair, object expected) =>
        Assert.Equal(expected, QueryParameters.Parse([pair]).Values.Single());
}
