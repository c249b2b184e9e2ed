using System.Text.Json;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>What the graph's one <c>CascadeInfo</c> node says.</summary>
/// <param name="Mapping">The names that it was installed with.</param>
/// <param name="Installed">Whether the schema was completed.</param>
/// <param name="Settings">Those of the last compute, if there has been one.</param>
internal sealed record GraphInfo(GraphMapping Mapping, bool Installed, ResultSettings? Settings)
{
    public int Format { get; init; } = CascadeStore.FormatVersion;

    /// <summary>The properties that are the tool's in this graph. Any other is the user's, whatever its name.</summary>
    public IReadOnlySet<string> Claimed { get; init; } = NodeKind.Claims.ToHashSet();

    public bool HasClaimedAll => Claimed.IsSupersetOf(NodeKind.Claims);

    public bool IsCurrent => Format == CascadeStore.FormatVersion && HasClaimedAll;

    /// <summary>Null for a graph that the tool has not touched.</summary>
    public static async Task<GraphInfo?> ReadAsync(Session session, CancellationToken cancellation)
    {
        Rows rows = await session.RunAsync("schema/read-info", null, cancellation);
        if (rows is not [[var version, var mapping, var installed, var settings, var claimed], ..])
        {
            return null;
        }

        if (version is not long format || format > CascadeStore.FormatVersion)
        {
            throw new InputException(
                $"This graph has format version {version}, which is newer than the {CascadeStore.FormatVersion} "
                + "that this release reads. Upgrade cascadegraph. Nothing was changed.");
        }

        try
        {
            return new GraphInfo(
                MappingOf(mapping as string ?? ""),
                installed is true,
                settings is string json ? JsonSerializer.Deserialize(json, StoredJson.Default.ResultSettings) : null)
            {
                Format = (int)format,
                Claimed = (claimed is null ? FirstFormat.Claims : Values.List(claimed).OfType<string>()).ToHashSet(),
            };
        }
        catch (JsonException exception)
        {
            throw new InputException($"The graph's CascadeInfo node is damaged: {exception.Message}", exception);
        }
    }

    public static string ToJson(GraphMapping mapping) =>
        JsonSerializer.Serialize(mapping, StoredJson.Default.GraphMapping);

    public IEnumerable<string> ClaimedOn(NodeKind kind) =>
        kind.Properties.Where(property => Claimed.Contains(kind.Claim(property)));

    /// <summary>A name that is newer than the graph gets its default. The serializer would give it null.</summary>
    private static GraphMapping MappingOf(string json)
    {
        JsonObject stored = JsonNode.Parse(json) as JsonObject ?? throw new JsonException("Its mapping is no object.");
        foreach (var (name, usual) in JsonNode.Parse(ToJson(new()))!.AsObject())
        {
            stored[name] ??= usual!.DeepClone();
        }

        return stored.Deserialize(StoredJson.Default.GraphMapping)!;
    }
}
