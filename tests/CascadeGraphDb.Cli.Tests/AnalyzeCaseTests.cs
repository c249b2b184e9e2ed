using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CascadeGraphDb.Cli.Tests;

/// <summary>
/// Runs analyze on each folder in Cases: small files in the shapes that people have. A case.json gives the arguments,
/// and the totals that are "right" or else what a warning or refusal "says".
/// </summary>
public class AnalyzeCaseTests
{
    private static readonly string Root = Repository.PathOf("tests", "CascadeGraphDb.Cli.Tests", "Cases");

    public static TheoryData<string> Names => [.. Directory.GetDirectories(Root).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task A_case_is_read_rightly_or_explained(string name)
    {
        foreach (JsonNode each in JsonNode.Parse(File.ReadAllText(Path.Combine(Root, name, "case.json"))).AsArray())
        {
            using var output = new TempFolder();
            var args = ((string)each["args"]).Split(' ')
                .Select(arg => Path.Combine(Root, name, arg) is var path && Path.Exists(path) ? path : arg);
            Run run = await Run.Of(
                ["analyze", .. args, "--out", output.Root, "--json", "--bad-rows-file", output.PathOf("bad.csv")]);
            if (each["right"] is not JsonObject right)
            {
                Assert.Matches(new Regex($"(?im)^(warning|error).*({each["says"]})"), run.Error);
                continue;
            }

            JsonNode found = run.Json;
            string[][] rows = [.. File.ReadLines(output.PathOf("activations.csv")).Select(line => line.Split(','))];
            foreach (var (key, value) in right)
            {
                Assert.Equal(
                    $"{value}",
                    key == "firstAt" ? rows[1][Array.IndexOf(rows[0], "at")][..$"{value}".Length] : $"{found[key]}");
            }
        }
    }
}
