using System.Buffers;
using System.Text.Json;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>What is left to publish of a story once its nodes are staged.</summary>
/// <param name="Story">Its totals.</param>
/// <param name="Activations">How many were staged.</param>
/// <param name="Cascades">How many were staged.</param>
/// <param name="Row">Its row for <c>publish-stories</c>.</param>
internal sealed record StagedStory(StorySummary Story, int Activations, int Cascades, ReadOnlyMemory<byte> Row);

/// <summary>
/// Sends results to the graph as pending nodes, in batches of a bounded size whatever the size of a story.
/// </summary>
internal sealed class ResultStager(Session session, Values owner, InfluenceEdges influence) : IDisposable
{
    private readonly GuardedBatches _activations = new(session, "sync/write/stage-activations", owner);
    private readonly GuardedBatches _cascades = new(session, "sync/write/stage-cascades", owner);

    public static ReadOnlySpan<int> Influencers(StoryResult result, int member, InfluenceEdges influence)
    {
        ReadOnlySpan<int> parents = result.Graph.ParentsOf(member);
        return influence switch
        {
            InfluenceEdges.All => parents,
            InfluenceEdges.Dominant when result.Activations[member].DominantParent is { } dominant =>
                parents.Slice(parents.BinarySearch(dominant), 1),
            _ => [],
        };
    }

    /// <summary>The last of the story may wait for <see cref="FlushAsync"/>.</summary>
    public async Task<StagedStory> StageAsync(
        StoryResult result,
        string fingerprint,
        IReadOnlyDictionary<string, object> userKeys,
        CancellationToken cancellation)
    {
        _activations.StartOwner(result.Story.StoryId, 0);
        var properties = new PropertyWriter(ResultTables.Activations, _activations.Writer, firstColumn: 1);
        for (int member = 0; member < result.Activations.Count; member++)
        {
            WriteActivation(result, member, userKeys, properties);
            await _activations.EndItemAsync(cancellation);
        }

        _cascades.StartOwner(result.Story.StoryId, 0);
        properties = new PropertyWriter(ResultTables.Cascades, _cascades.Writer, firstColumn: 1);
        foreach (Cascade cascade in result.Cascades)
        {
            _cascades.Writer.WriteStartObject();
            ResultTables.Cascades.Write(cascade, properties);
            _cascades.Writer.WriteNumber("seed", cascade.Seed);
            _cascades.Writer.WriteEndObject();
            await _cascades.EndItemAsync(cancellation);
        }

        return new StagedStory(
            result.Story, result.Activations.Count, result.Cascades.Count, PublishRow(result, fingerprint));
    }

    public async Task FlushAsync(CancellationToken cancellation)
    {
        await _activations.FlushAsync(cancellation);
        await _cascades.FlushAsync(cancellation);
    }

    public void Dispose()
    {
        _activations.Dispose();
        _cascades.Dispose();
    }

    private static ReadOnlyMemory<byte> PublishRow(StoryResult result, string fingerprint)
    {
        var json = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(json, CypherJson.WriterOptions);
        writer.WriteStartObject();
        ResultTables.Stories.Write(result.Story, new PropertyWriter(ResultTables.Stories, writer, firstColumn: 0));
        writer.WriteString("fingerprint", fingerprint);
        writer.WriteNumber("activations", result.Activations.Count);
        writer.WriteNumber("listedCascades", result.Cascades.Count);
        writer.WriteNumber("components", StoredVector.ComponentsOf(result));
        writer.WriteEndObject();
        writer.Flush();
        return json.WrittenSpan.ToArray();
    }

    private void WriteActivation(
        StoryResult result, int member, IReadOnlyDictionary<string, object> userKeys, PropertyWriter properties)
    {
        Utf8JsonWriter writer = _activations.Writer;
        Activation activation = result.Activations[member];
        writer.WriteStartObject();
        ResultTables.Activations.Write(activation, properties);
        StoredVector.Write(activation.Vector, writer);
        if (userKeys[activation.UserId] is long key)
        {
            writer.WriteNumber("userKey", key);
        }

        if (Influencers(result, member, influence) is { IsEmpty: false } parents)
        {
            writer.WriteStartArray("parents");
            foreach (int parent in parents)
            {
                writer.WriteNumberValue(parent);
            }

            writer.WriteEndArray();
        }

        writer.WriteEndObject();
    }
}
