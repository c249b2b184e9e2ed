using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using YamlDotNet.Serialization;

namespace CascadeGraphDb.Cli.Tests.Worker;

/// <summary>
/// Holds the deployment files against the real command line and their safety rules. It deploys nothing.
/// </summary>
public sealed partial class DeploymentTests
{
    private readonly WorkerVerb _verb = new(TimeProvider.System);

    [Fact]
    public void Compose_publishes_on_loopback_and_has_no_default_password()
    {
        var services = Yaml("docker-compose.yml")["services"];
        var (neo4j, worker) = (services["neo4j"], services["worker"]);

        Assert.All(
            [.. Texts(neo4j["ports"]), .. Texts(worker["ports"])], port => Assert.StartsWith("127.0.0.1:", port));
        Assert.Matches(@"^neo4j/\$\{NEO4J_PASSWORD:\?[^}]+}$", (string)neo4j["environment"]["NEO4J_AUTH"]);
        Assert.Matches(@"^\$\{NEO4J_PASSWORD:\?[^}]+}$", (string)worker["environment"]["NEO4J_PASSWORD"]);
        Assert.Equal("neo4j:5.26", (string)neo4j["image"]);
        Assert.NotEmpty(Texts(neo4j["healthcheck"]["test"]));
        Assert.Equal("service_healthy", (string)worker["depends_on"]["neo4j"]["condition"]);
    }

    [Fact]
    public void Every_variable_of_the_compose_worker_is_heeded()
    {
        var worker = Yaml("docker-compose.yml")["services"]["worker"];
        var variables = worker["environment"].AsObject().Where(variable => variable.Key != "NEO4J_PASSWORD")
            .ToDictionary(variable => variable.Key, variable => WithDefault().Replace((string)variable.Value, "$1"));

        var args = Resolve(["worker"], variables);

        Assert.Equal(variables.Count, _verb.Options.Count(option => args.GetResult(option) is { Implicit: false }));
        Assert.Equal(TimeSpan.FromMinutes(1), Durations.Parse("--every", args.GetValue<string>("--every")));
        Assert.EndsWith(
            $":{Endpoints.ParseAddress(args.GetValue<string>("--listen")).Port}", Texts(worker["ports"]).Single());
        Assert.EndsWith($":{args.GetValue<string>("--watch")}", Texts(worker["volumes"]).Single());
    }

    [Fact]
    public void The_image_has_bolt_is_not_root_and_takes_in_only_what_the_build_needs()
    {
        var lines = Lines("Dockerfile");
        var last = lines[Array.FindLastIndex(lines, line => line.StartsWith("FROM ", StringComparison.Ordinal))..];

        Assert.Contains(
            lines, line => line.Contains("dotnet publish src/CascadeGraphDb.Cli") && line.Contains("-p:WithBolt=true"));
        Assert.Matches(@"^[1-9]\d*:[1-9]\d*$", ValueOf(last, "USER "));
        Assert.Equal("""["cascadegraph"]""", ValueOf(last, "ENTRYPOINT "));
        Resolve(Texts(JsonNode.Parse(ValueOf(last, "CMD "))));
        Assert.DoesNotContain(lines, line => line.Contains("PASSWORD"));
        Assert.Equal("*", Lines(".dockerignore")[0]);
        Assert.All(
            Lines(".dockerignore").Where(line => line[0] == '!'),
            line => Assert.Matches(@"^!(\.editorconfig|Directory\.\*|LICENSE|README\.md|cypher|src)$", line));
    }

    [Fact]
    public void The_cron_job_runs_every_shard_once_and_without_privileges()
    {
        var cron = Yaml("deploy/kubernetes/cronjob.yaml")["spec"];
        var job = cron["jobTemplate"]["spec"];
        var pod = job["template"]["spec"];
        var container = Assert.Single(pod["containers"].AsArray());

        var args = Resolve([.. Texts(container["args"]).Select(arg => arg.Replace("$(JOB_COMPLETION_INDEX)", "0"))]);

        Assert.True(args.GetValue<bool>("--once"));
        Assert.Equal($"0/{job["completions"]}", args.GetValue<string>("--shard"));
        Assert.Equal(("Indexed", "Forbid"), ((string)job["completionMode"], (string)cron["concurrencyPolicy"]));
        var zone = TimeZoneInfo.FindSystemTimeZoneById((string)cron["timeZone"]);
        Assert.NotNull(Cronos.CronExpression.Parse((string)cron["schedule"]).GetNextOccurrence(TestWorker.Start, zone));
        Assert.Equal("true", (string)pod["securityContext"]["runAsNonRoot"]);
        Assert.StartsWith($"{pod["securityContext"]["runAsUser"]}:", ValueOf(Lines("Dockerfile"), "USER "));
        Assert.Equal("false", (string)container["securityContext"]["allowPrivilegeEscalation"]);
        Assert.Equal(
            ["NEO4J_DATABASE", "NEO4J_PASSWORD_FILE", "NEO4J_URI", "NEO4J_USERNAME"],
            container["env"].AsArray().Select(entry => (string)entry["name"]).Order());
    }

    [Fact]
    public void The_systemd_unit_runs_its_settings_file_as_a_user_on_loopback()
    {
        var unit = Lines("deploy/systemd/cascadegraph.service");
        var command = ValueOf(unit, "ExecStart=").Split(' ')[1..];
        var shipped = Repository.PathOf("deploy", "systemd");

        var args = Resolve([.. command.Select(arg => arg.Replace("/etc/cascadegraph", shipped))]);

        Assert.Equal("127.0.0.1:9464", Endpoints.ParseAddress(args.GetValue<string>("--listen")).ToString());
        Assert.StartsWith($"/var/lib/{ValueOf(unit, "StateDirectory=")}/", args.GetValue<string>("--watch"));
        Assert.Equal("cascadegraph", ValueOf(unit, "User="));
        Assert.Equal($"{ExitCode.BadInput}", ValueOf(unit, "RestartPreventExitStatus="));
        Assert.Equal(
            "${CREDENTIALS_DIRECTORY}/" + ValueOf(unit, "LoadCredential=").Split(':')[0],
            args.GetValue<string>("--password-file"));

        // Ubuntu 22.04 has systemd 249, and this specifier came with 251.
        Assert.DoesNotContain(unit, line => line.Contains("%d"));
    }

    [Fact]
    public void The_workflow_runs_suites_that_exist_over_both_protocols()
    {
        var workflow = Yaml(".github/workflows/ci.yml");
        var runs = workflow["jobs"]["conformance"]["strategy"]["matrix"]["include"].AsArray();

        Assert.Equal(["http", "bolt", "neo4j"], runs.Select(run => new Uri((string)run["uri"]).Scheme));
        Assert.All(runs, run => Assert.Contains(
            Directory.EnumerateFiles(Repository.PathOf((string)run["project"]), "*.cs", SearchOption.AllDirectories),
            file => File.ReadAllText(file).Contains($"class {run["suite"]}")));
        Assert.Contains(workflow["jobs"]["tests"]["steps"].AsArray(), step => (string)step["run"] == "bash .ci/run");
        Assert.Equal("""{"contents":"read"}""", workflow["permissions"].ToJsonString());
    }

    private static JsonNode Yaml(string path) => JsonNode.Parse(new SerializerBuilder().JsonCompatible().Build()
        .Serialize(new Deserializer().Deserialize(File.ReadAllText(Repository.PathOf(path)))));

    private static string[] Texts(JsonNode list) => list.Deserialize<string[]>();

    private static string[] Lines(string path) =>
        [.. File.ReadLines(Repository.PathOf(path)).Where(line => line is not ("" or ['#', ..]))];

    private static string ValueOf(string[] lines, string start) =>
        lines.Single(line => line.StartsWith(start, StringComparison.Ordinal))[start.Length..];

    [GeneratedRegex(@"\$\{\w+:-([^}]*)}")]
    private static partial Regex WithDefault();

    private ParseResult Resolve(string[] command, Dictionary<string, string>? variables = null)
    {
        Assert.Equal(_verb.Name, command[0]);
        return WorkerArguments.Resolve(_verb, command[1..], variables ?? []);
    }
}
