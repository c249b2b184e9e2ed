using System.Buffers;
using System.Text.Json;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Writes result nodes as the lists that the statements take. A list ends after its last value, and a missing entry
/// reads as null. Cells are a table's columns after the story's id.
/// <code>
/// cascade:    [cells, edit, seed]
/// activation: [cells, edit, parents, seeds, phi, lengths, user key, separator of seeds, log10 phi, log10 lengths]
/// </code>
/// Each list of a vector goes as one text, which the embedded engine takes in twice as fast as so many values.
/// </summary>
internal sealed class ItemWriter(IReadOnlyDictionary<string, object> userKeys) : IDisposable
{
    private const char Comma = ',';

    private readonly ArrayBufferWriter<byte> _numbers = new();
    private readonly List<string> _seeds = [];

    private Utf8JsonWriter Numbers => field ??= new(_numbers, CypherJson.WriterOptions);

    public static void WriteCells(Utf8JsonWriter writer, Table table, ReadOnlySpan<Cell> row)
    {
        while (row[^1].IsEmpty)
        {
            row = row[..^1];
        }

        // The statements make floats of the reals, so a whole one needs no point.
        writer.WriteStartArray();
        for (int column = 1; column < row.Length; column++)
        {
            new ResultJson(writer, markFloats: false).WriteCell(row[column], table.Columns[column].Type);
        }

        writer.WriteEndArray();
    }

    public static void WriteCascade(Utf8JsonWriter writer, StoryChange change, int index)
    {
        writer.WriteStartArray();
        WriteCells(writer, ResultTables.Cascades, change.Cascades.CellsOf(index));
        writer.WriteNumberValue((int)change.Cascades[index]);
        if (change.Cascades[index] == Edit.Add)
        {
            writer.WriteNumberValue(change.PlaceOf(change.Result.Cascades[index].Seed));
        }

        writer.WriteEndArray();
    }

    public void WriteActivation(Utf8JsonWriter writer, StoryChange change, int member)
    {
        var (activation, edit) = (change.Result.Activations[member], change.Activations[member]);
        int written = 2;
        writer.WriteStartArray();
        WriteCells(writer, ResultTables.Activations, change.Activations.CellsOf(member));
        writer.WriteNumberValue((int)edit);
        if (change.IsLinkedAfresh(member))
        {
            At(2).WriteStartArray();
            foreach (int parent in change.ParentsOf(member))
            {
                writer.WriteNumberValue(change.PlaceOf(parent));
            }

            writer.WriteEndArray();
        }

        VectorLists? lists = edit == Edit.Amend ? null : VectorLists.For(activation.Vector);
        char separator = lists is null ? Comma : WriteSeeds(At(3), activation.Vector);
        WriteLists(VectorLists.Plain, 4);
        if (change.IsLinkedAfresh(member) && userKeys[activation.UserId] is long key)
        {
            At(6).WriteNumberValue(key);
        }

        if (separator != Comma)
        {
            At(7).WriteStringValue([separator]);
        }

        WriteLists(VectorLists.Logarithmic, 8);
        writer.WriteEndArray();

        void WriteLists(VectorLists kind, int place)
        {
            if (lists == kind)
            {
                WriteNumbers(At(place), activation.Vector, kind, component => component.Phi);
                WriteNumbers(At(place + 1), activation.Vector, kind, component => component.Length);
            }
        }

        Utf8JsonWriter At(int place)
        {
            while (written++ < place)
            {
                writer.WriteNullValue();
            }

            return writer;
        }
    }

    public void Dispose() => Numbers.Dispose();

    /// <summary>Returns the separator, which is the first character from the comma on that no id has.</summary>
    private char WriteSeeds(Utf8JsonWriter writer, PhiVector vector)
    {
        _seeds.Clear();
        foreach (PhiComponent component in vector)
        {
            _seeds.Add(component.SeedId);
        }

        char separator = Comma;
        while (_seeds.Exists(seed => seed.Contains(separator, StringComparison.Ordinal)))
        {
            separator++;
        }

        writer.WriteStringValue(string.Join(separator, _seeds));
        return separator;
    }

    private void WriteNumbers(
        Utf8JsonWriter writer, PhiVector vector, VectorLists lists, Func<PhiComponent, WideDouble> part)
    {
        _numbers.ResetWrittenCount();
        Numbers.Reset();
        new ResultJson(Numbers, markFloats: false).WriteValues(vector, lists, part);
        Numbers.Flush();
        writer.WriteStringValue(_numbers.WrittenSpan[1..^1]);
    }
}
