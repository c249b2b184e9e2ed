using System.Text.Json.Nodes;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>Requests and replies recorded from Neo4j Community servers.</summary>
internal static class Recorded
{
    public static readonly string[] Versions = ["5.26.30", "2026.08.1"];

    public static JsonNode Exchange(string name, string version) =>
        File.ReadLines(
            Repository.PathOf("tests", "CascadeGraphDb.Graph.Tests", "Recorded", $"query-api-{version}.jsonl"))
            .Select(line => JsonNode.Parse(line)).Single(exchange => (string)exchange["name"] == name);

    public static HttpResponseMessage Reply(string name, string version = "5.26.30")
    {
        var response = Exchange(name, version)["response"];

        // Of a very long reply only the two ends were kept.
        var body = (string)response["body"] ?? Rejoined((string)response["bodyStart"], (string)response["bodyEnd"]);
        return FakeServer.Reply((int)response["status"], body, (string)response["contentType"]);
    }

    private static string Rejoined(string start, string end) =>
        start[..(start.LastIndexOf(']') + 1)]
        + string.Concat(Enumerable.Repeat(",[0]", 200_000))
        + end[end.IndexOf(',')..];
}
