using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CascadeGraphDb.Cli;

/// <summary>JSON for programs to read. Letters of any script stay readable; control characters are escaped.</summary>
internal static class Json
{
    public static JsonSerializerOptions Options { get; } = new()
    {
        WriteIndented = true,
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>A summary's properties, named in camel case.</summary>
    public static JsonNode From<T>(T summary) => WithAdvice(JsonSerializer.SerializeToNode(summary, Options)!);

    public static JsonArray ArrayOf(IEnumerable<string> texts) => [.. texts.Select(text => JsonValue.Create(text))];

    public static void PrintJson(this Terminal terminal, JsonNode node) =>
        terminal.Out.WriteLine(node.ToJsonString(Options));

    /// <summary>Rewords each <c>error</c>, at any depth, in the tool's flags.</summary>
    private static JsonNode WithAdvice(JsonNode node)
    {
        if (node is JsonObject summary && summary["error"] is JsonValue error)
        {
            summary["error"] = Advice.InFlags(error.ToString());
        }

        IEnumerable<JsonNode?> parts = node as JsonArray ?? (node as JsonObject)?.Select(entry => entry.Value) ?? [];
        foreach (JsonNode part in parts.OfType<JsonNode>())
        {
            WithAdvice(part);
        }

        return node;
    }
}
