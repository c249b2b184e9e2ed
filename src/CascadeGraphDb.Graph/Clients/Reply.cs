using System.Text.Json;

namespace CascadeGraphDb.Graph;

/// <summary>A reply in the form of Neo4j's Query API, which the embedded engine's host speaks too.</summary>
internal sealed class Reply(IReadOnlyDictionary<string, object?> fields)
{
    /// <summary>The first error. It may follow any number of rows, which are then void.</summary>
    public (string Code, string Message)? Error =>
        fields.GetValueOrDefault("errors") is List<object?> and [Dictionary<string, object?> error, ..]
            ? (error.GetValueOrDefault("code") as string ?? "", error.GetValueOrDefault("message") as string ?? "")
            : null;

    public IEnumerable<string> Bookmarks =>
        (fields.GetValueOrDefault("bookmarks") as List<object?> ?? []).OfType<string>();

    /// <summary>Those that a discovery document names.</summary>
    public IEnumerable<Uri> BoltAddresses => fields.Where(entry => entry.Key is "bolt_direct" or "bolt_routing")
        .Select(entry => Uri.TryCreate(entry.Value as string, UriKind.Absolute, out Uri? address) ? address : null)
        .OfType<Uri>();

    public CypherResult? Result =>
        fields.GetValueOrDefault("data") is Dictionary<string, object?> data
        && data.GetValueOrDefault("fields") is List<object?> columns
        && data.GetValueOrDefault("values") is List<object?> rows
            ? new CypherResult([.. columns.Cast<string>()], [.. rows.Cast<List<object?>>()])
            {
                Changes = fields.GetValueOrDefault("counters") is Dictionary<string, object?> counters
                    ? GraphChanges.From(counters)
                    : null,
            }
            : null;

    /// <summary>
    /// Null for anything but a whole JSON object, such as a proxy's page or a reply that was cut off.
    /// </summary>
    public static Reply? Parse(ReadOnlySpan<byte> body, bool isTyped = false)
    {
        try
        {
            return CypherJson.Decode(body, isTyped) is Dictionary<string, object?> fields ? new Reply(fields) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
