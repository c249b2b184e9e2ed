using CascadeGraphDb.Cli.Tests.Worker;

namespace CascadeGraphDb.Cli.Tests;

public sealed class QueryVerbTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Fact]
    public async Task A_file_runs_in_turn_and_each_write_says_what_it_changed()
    {
        await using var server = new RelayServer();
        var script = Write("script.cypher", "\uFEFF// a; b\nCREATE (:A)-[:R]->(:A);\nRETURN toFloat($phi) AS phi;\n");
        string[] query = ["query", "--uri", server.Uri, "--format", "csv"];

        var run = (await Run.Of([.. query, "--file", script, "--param", "phi=1.72265625"])).Succeeded();
        var partly = await Run.With([.. query, "--file", "-"], "MATCH (n:B) DELETE n; RETRUN 1");

        Assert.Equal("phi\n1.72265625\n", run.Out.ReplaceLineEndings("\n"));
        Assert.Contains("Created 2 nodes and 1 relationship.", run.Error);
        partly.Refused("Nothing changed.", "Statement 2 of 2");
        (await Run.Of([.. query, "--read-only", "MATCH (n:A) DETACH DELETE n"])).Refused("read-only", "DELETE");
        Assert.Equal("n\n2", (await Run.Of([.. query, "--read-only", "MATCH (n:A) RETURN count(n) AS n"])).Out.Trim());
        Assert.Contains("--name top-stories", (await Run.Of([.. query, "top-stories"])).Succeeded().Error);
    }

    [Theory]
    [InlineData("top-storys", "Did you mean top-stories?")]
    [InlineData("mine.cypher", "--file mine.cypher")]
    [InlineData("--file=missing.cypher", "cannot read 'missing.cypher'")]
    [InlineData("--file=-", "no statement")]
    public async Task A_slip_gets_a_helpful_answer(string argument, string answer) =>
        (await Run.Of("query", argument, "--db", _folder.Root)).Refused(answer);

    [Fact]
    public async Task A_credentials_file_wins_over_the_environment_and_a_flag_over_both()
    {
        await using var server = new RelayServer();
        var file = Write("aura.txt", $"""
            # Wait a minute before connecting: https://console.test/?a=b
            NEO4J_URI={server.Uri}
            NEO4J_USERNAME=0a1b2c3d
            export NEO4J_PASSWORD="pass=#word"
            NEO4J_DATABASE=0a1b2c3d
            AURA_INSTANCENAME=Free instance
            """.ReplaceLineEndings("\r\n"));
        Dictionary<string, string> stale = new() { ["NEO4J_URI"] = "none", ["NEO4J_PASSWORD_FILE"] = "none" };

        (await Run.With(["query", "RETURN 1", "--credentials", file], variables: stale)).Succeeded();
        (await Run.Of("query", "RETURN 1", "--credentials", file, "--database", "other")).Succeeded();

        Assert.Equal(["0a1b2c3d:pass=#word"], server.Logins.Distinct());
        Assert.Equal(["/db/0a1b2c3d/query/v2", "/db/other/query/v2"], server.Paths.Distinct());
        (await Run.With(["status", "--credentials", Write("bare.txt", "NEO4J_PASSWORD=x")], variables: stale))
            .Refused("no line NEO4J_URI");
        (await Run.Of("status", "--credentials", file, "--db", "folder")).Refused("--credentials", "not both");
    }

    public void Dispose() => _folder.Dispose();

    private string Write(string name, string text)
    {
        File.WriteAllText(_folder.PathOf(name), text);
        return _folder.PathOf(name);
    }
}
