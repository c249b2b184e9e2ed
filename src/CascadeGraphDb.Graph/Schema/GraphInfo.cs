using System.Text.Json;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>What the graph's one <c>CascadeInfo</c> node says.</summary>
/// <param name="Mapping">The names that it was installed with.</param>
/// <param name="Installed">Whether the schema was completed.</param>
/// <param name="Settings">Those of the last compute, if there has been one.</param>
internal sealed record GraphInfo(GraphMapping Mapping, bool Installed, ResultSettings? Settings)
{
    /// <summary>Null for a graph that the tool has not touched.</summary>
    public static async Task<GraphInfo?> ReadAsync(Session session, CancellationToken cancellation)
    {
        Rows rows = await session.RunAsync("schema/read-info", null, cancellation);
        if (rows is not [[var version, var mapping, var installed, var settings], ..])
        {
            return null;
        }

        if (version is not long or > (long)CascadeStore.FormatVersion)
        {
            throw new InputException(
                $"This graph has format version {version}, which is newer than the {CascadeStore.FormatVersion} "
                + "that this release reads. Upgrade cascadegraph. Nothing was changed.");
        }

        try
        {
            return new GraphInfo(
                JsonSerializer.Deserialize(mapping as string ?? "", StoredJson.Default.GraphMapping)!,
                installed is true,
                settings is string json ? JsonSerializer.Deserialize(json, StoredJson.Default.ResultSettings) : null);
        }
        catch (JsonException exception)
        {
            throw new InputException($"The graph's CascadeInfo node is damaged: {exception.Message}", exception);
        }
    }

    public static string ToJson(GraphMapping mapping) =>
        JsonSerializer.Serialize(mapping, StoredJson.Default.GraphMapping);
}
