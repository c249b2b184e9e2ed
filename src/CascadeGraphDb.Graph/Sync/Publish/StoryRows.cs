using System.Buffers;
using System.Text.Json;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>A story's row for each of the two statements that make its results visible.</summary>
internal static class StoryRows
{
    /// <summary>For <c>create-stories</c>, or null as soon as it proves larger than so many bytes.</summary>
    public static ReadOnlyMemory<byte>? ToCreate(StoryChange change, ItemWriter items, int mostBytes)
    {
        var json = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(json, CypherJson.WriterOptions);
        Start(writer, change);
        writer.WriteStartArray("cascades");
        foreach (int cascade in change.Cascades.Written)
        {
            ItemWriter.WriteCascade(writer, change, cascade);
        }

        writer.WriteEndArray();
        writer.WriteStartArray("activations");
        foreach (int member in change.Activations.Written)
        {
            items.WriteActivation(writer, change, member);
            if (writer.BytesCommitted + writer.BytesPending > mostBytes)
            {
                return null;
            }
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
        writer.Flush();
        return json.WrittenMemory;
    }

    /// <summary>For <c>publish-stories</c>.</summary>
    public static ReadOnlyMemory<byte> ToPublish(StoryChange change)
    {
        var (activations, cascades) = (change.Activations, change.Cascades);
        var json = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(json, CypherJson.WriterOptions);
        Start(writer, change);
        Write("activations", activations.Written.Count());
        Write("cascades", cascades.Written.Count());
        Write("edited", activations.Written.Count(member => activations[member] != Edit.Add));
        Write("lostActivations", activations.Lost);
        Write("lostCascades", cascades.Lost);
        IEnumerable<string> onActivations = [.. AfterKeys(ResultTables.Activations), .. VectorLists.Names];
        Write("blankActivation", Blank(activations.HasOverwrites ? onActivations : []));
        Write("blankCascade", Blank(cascades.HasOverwrites ? AfterKeys(ResultTables.Cascades) : []));
        writer.WriteEndObject();
        writer.Flush();
        return json.WrittenMemory;

        void Write(string name, object value)
        {
            writer.WritePropertyName(name);
            writer.WriteCypherValue(value);
        }
    }

    /// <summary>A map that removes these properties when it is added to a result node, which has no prefix.</summary>
    public static Values Blank(IEnumerable<string> names) => new GraphMapping().Cleared(names);

    private static IEnumerable<string> AfterKeys(Table table) => OwnNames.ColumnsOf(table).Skip(1);

    private static void Start(Utf8JsonWriter writer, StoryChange change)
    {
        StoryResult result = change.Result;
        writer.WriteStartObject();
        writer.WriteString("id", change.StoryId);
        writer.WritePropertyName("cells");
        var totals = new RowBuffer<StorySummary>(ResultTables.Stories);
        ItemWriter.WriteCells(writer, ResultTables.Stories, totals.Of(result.Story));
        writer.WriteStartObject("state");
        writer.WriteString("fingerprint", change.Fingerprint);
        writer.WriteNumber("results", result.Activations.Count + result.Cascades.Count);
        writer.WriteNumber("components", StoredVector.ComponentsOf(result));
        writer.WriteBoolean("keepsFindings", change.KeepsFindings);
        writer.WriteEndObject();
    }
}
