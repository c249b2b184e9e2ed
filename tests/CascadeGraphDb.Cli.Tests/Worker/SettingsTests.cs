using System.CommandLine;
using System.Text.Json.Nodes;

namespace CascadeGraphDb.Cli.Tests.Worker;

public sealed class SettingsTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly WorkerVerb _verb = new(TimeProvider.System);

    [Fact]
    public void Flags_come_first_then_the_environment_then_the_file()
    {
        var args = Resolve(
            ["--alpha", "0.1", "--verify", "false", "--prefix", ""],
            new() { ["CASCADEGRAPH_ALPHA"] = "0.2", ["CASCADEGRAPH_BATCH_KB"] = "20", ["CASCADEGRAPH_WRITERS"] = "" },
            """{"alpha": 0.3, "batchKb": 30, /**/ "writers": 3, "verify": true, "prefix": "x", "shard": null}""");

        Assert.Equal(0.1, args.GetValue<double?>("--alpha"));
        Assert.Equal(20, args.GetValue<int?>("--batch-kb"));
        Assert.Equal(3, args.GetValue<int?>("--writers"));
        Assert.False(args.GetValue<bool>("--verify"));
        Assert.Equal("", args.GetValue<string>("--prefix"));
    }

    [Fact]
    public void Every_option_can_come_from_the_environment_or_the_file()
    {
        foreach (var option in _verb.Options.Where(option => option.Name != "--config"))
        {
            var (key, value) = (option.Name[2..], option.ValueType == typeof(bool) ? "true" : "7");
            var variable = "CASCADEGRAPH_" + key.Replace('-', '_').ToUpperInvariant();
            var json = $$"""{"{{key}}": {{value}}}""";

            Assert.Equal(value, Resolve([], new() { [variable] = value }).GetResult(option).Tokens.Single().Value);
            Assert.Equal(value, Resolve([], [], json).GetResult(option).Tokens.Single().Value);
        }
    }

    [Fact]
    public void Lists_and_odd_values_arrive_whole()
    {
        var args = Resolve(
            ["--stories", "a b", "@c"],
            new() { ["CASCADEGRAPH_VOTES"] = $"a.csv{Path.PathSeparator}b.csv", ["CASCADEGRAPH_CRON"] = "0 3 * * *" },
            """{"fans": ["c.csv", "d=e.csv"], "uri": "http://127.0.0.1:7474"}""");

        Assert.Equal(["a b", "@c"], args.GetValue<string[]>("--stories"));
        Assert.Equal(["a.csv", "b.csv"], args.GetValue<string[]>("--votes"));
        Assert.Equal(["c.csv", "d=e.csv"], args.GetValue<string[]>("--fans"));
        Assert.Equal(
            ("0 3 * * *", "http://127.0.0.1:7474"), (args.GetValue<string>("--cron"), args.GetValue<string>("--uri")));
    }

    [Fact]
    public void A_choice_overrules_its_rival_in_the_layers_below()
    {
        var args = Resolve(
            ["--every", "1m"],
            new() { ["NEO4J_URI"] = "http://127.0.0.1:7474", ["NEO4J_PASSWORD"] = "secret" },
            """{"cron": "@daily", "db": "folder", "password-file": "old.txt"}""");

        Assert.Equal("http://127.0.0.1:7474", args.GetValue<string>("--uri"));
        Assert.All(["--cron", "--db", "--password-file"], name => Assert.Null(args.GetValue<string>(name)));
    }

    [Fact]
    public void A_credentials_file_is_not_mixed_with_a_server_from_another_layer()
    {
        Dictionary<string, string> other = new() { ["NEO4J_URI"] = "http://127.0.0.1:7474" };

        var flag = Resolve(["--credentials", "aura.txt"], other, """{"username": "old"}""");
        var file = Resolve([], other, """{"credentials": "aura.txt"}""");

        Assert.All(["--uri", "--username"], name => Assert.Null(flag.GetValue<string>(name)));
        Assert.Null(file.GetValue<string>("--credentials"));
    }

    [Theory]
    [InlineData("""{"evry": "5m"}""", "'evry' in")]
    [InlineData("""{"alpha": "high"}""", "'alpha' in")]
    [InlineData("""{"alpha": 2}""", "at most 1")]
    [InlineData("""{"every": {"minutes": 5}}""", "must be text")]
    [InlineData("""{"every": "5m", "every": "1m"}""", "cannot be read")]
    [InlineData("""{"password": "secret"}""", "password-file")]
    [InlineData("[]", "one object")]
    [InlineData("every: 5m", "cannot be read")]
    public async Task A_bad_file_is_refused(string json, string words)
    {
        var run = await Run.Of("worker", "--db", _folder.PathOf("db"), "--config", _folder.Write("worker.json", json));

        run.Refused(words);
        Assert.DoesNotContain("secret", run.Error);
    }

    [Fact]
    public async Task A_bad_variable_is_named() =>
        (await Run.With(["worker"], variables: new() { ["CASCADEGRAPH_WRITERS"] = "many" }))
            .Refused("CASCADEGRAPH_WRITERS");

    [Theory]
    [InlineData("with its unit", "--every", "5")]
    [InlineData("up to 1000 years", "--every", "99999999999999999999d")]
    [InlineData("1ms or more", "--every", "0s")]
    [InlineData("not both", "--every", "5m", "--cron", "@daily")]
    [InlineData("--cron takes", "--cron", "61 * * * *")]
    [InlineData("--cron takes", "--cron", "H * * * *")]
    [InlineData("--cron takes", "--cron", "")]
    [InlineData("five fields, and has 4: minute, hour", "--cron", "0 3 * *")]
    [InlineData("--every must be 1ms or more, and up to a year", "--every", "2y")]
    [InlineData("--poll must be", "--poll", "0")]
    [InlineData("--keep must be", "--keep", "0")]
    [InlineData("never comes", "--cron", "0 0 30 2 *")]
    [InlineData("Mars/Olympus", "--cron", "@daily", "--time-zone", "Mars/Olympus")]
    [InlineData("--listen takes", "--listen", "0:9464")]
    [InlineData("--listen takes", "--listen", "70000")]
    [InlineData("--log-format must", "--log-format", "xml")]
    [InlineData("no file 'missing.csv'", "--votes", "missing.csv")]
    [InlineData("standard input", "--votes", "-")]
    [InlineData("missing.json", "--config", "missing.json")]
    public async Task Bad_options_are_refused_before_anything_is_made(string words, params string[] args)
    {
        var run = await Run.Of(["worker", "--db", _folder.PathOf("db"), "--watch", _folder.PathOf("inbox"), .. args]);

        run.Refused(words);
        Assert.Empty(Directory.EnumerateFileSystemEntries(_folder.Root));
    }

    [Fact]
    public async Task One_run_takes_its_settings_and_logs_in_json()
    {
        var (votes, fans) = Networks.Of("1>2").WriteCsv(_folder);
        var config =
            new JsonObject { ["votes"] = votes, ["fans"] = fans, ["db"] = _folder.PathOf("db"), ["settle"] = 0 };
        Dictionary<string, string> variables = new()
        {
            ["CASCADEGRAPH_CONFIG"] = _folder.Write("worker.json", config.ToJsonString()),
            ["CASCADEGRAPH_ALPHA"] = "0.25",
        };

        var run = (await Run.With(["worker", "--once"], variables: variables)).Succeeded();

        var events = run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line));
        Assert.Equal(1, (int)events.Single(line => (string)line["event"] == "RunSucceeded")["storiesComputed"]);
        var rows = await Run.Of(
            "query", "MATCH (s:Story) RETURN s.alpha AS a", "--db", _folder.PathOf("db"), "--format", "json");
        Assert.Equal(0.25, (double)rows.Json[0]["a"]);
    }

    public void Dispose() => _folder.Dispose();

    private ParseResult Resolve(string[] flags, Dictionary<string, string> variables, string? json = null)
    {
        string[] config = json is null ? [] : ["--config", _folder.Write("worker.json", json)];
        return WorkerArguments.Resolve(_verb, [.. flags, .. config], variables);
    }
}
