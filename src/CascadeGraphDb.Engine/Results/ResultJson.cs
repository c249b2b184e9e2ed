using System.Globalization;
using System.Text.Json;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Engine;

/// <summary>Writes results as JSON, with numbers that read back to the same bits.</summary>
/// <param name="writer">Where they go.</param>
/// <param name="markFloats">Whether a real 1 is written 1.0, for a reader that would take it for an integer.</param>
public readonly struct ResultJson(Utf8JsonWriter writer, bool markFloats)
{
    /// <summary>Writes a cell's value, or null for an empty one.</summary>
    public void WriteCell(in Cell cell, ColumnType type)
    {
        switch (type)
        {
            case var _ when cell.IsEmpty:
                writer.WriteNullValue();
                break;
            case ColumnType.Whole:
                writer.WriteNumberValue(cell.Whole);
                break;
            case ColumnType.Real:
                WriteReal(cell.Real);
                break;
            case ColumnType.Flag:
                writer.WriteBooleanValue(cell.Flag);
                break;
            case ColumnType.Reals:
                writer.WriteStartArray();
                foreach (double value in cell.Reals)
                {
                    WriteReal(value);
                }

                writer.WriteEndArray();
                break;
            default:
                writer.WriteStringValue(type == ColumnType.Time ? Instant.Format(cell.Whole) : cell.Text);
                break;
        }
    }

    /// <summary>Writes a vector's three <see cref="VectorLists"/> as properties of the open object.</summary>
    public void WriteVector(PhiVector vector)
    {
        var lists = VectorLists.For(vector);
        writer.WritePropertyName(VectorLists.Seeds);
        WriteSeeds(vector);
        writer.WritePropertyName(lists.Phi);
        WriteValues(vector, lists, component => component.Phi);
        writer.WritePropertyName(lists.Lengths);
        WriteValues(vector, lists, component => component.Length);
    }

    /// <summary>Writes the array of a vector's seeds.</summary>
    public void WriteSeeds(PhiVector vector)
    {
        writer.WriteStartArray();
        foreach (PhiComponent component in vector)
        {
            writer.WriteStringValue(component.SeedId);
        }

        writer.WriteEndArray();
    }

    /// <summary>Writes the array of one part of each component, as these lists hold it.</summary>
    public void WriteValues(PhiVector vector, VectorLists lists, Func<PhiComponent, WideDouble> part)
    {
        writer.WriteStartArray();
        foreach (PhiComponent component in vector)
        {
            WriteReal(lists.NumberOf(part(component)));
        }

        writer.WriteEndArray();
    }

    /// <summary>Writes a number. JSON has none that is not finite, so such a one becomes text.</summary>
    public void WriteReal(double value)
    {
        if (!double.IsFinite(value))
        {
            writer.WriteStringValue(value.ToString(CultureInfo.InvariantCulture));
            return;
        }

        Span<byte> text = stackalloc byte[DoubleText.MostBytes];
        int length = DoubleText.Write(value, text);
        if (markFloats && !text[..length].ContainsAny((byte)'.', (byte)'E'))
        {
            ".0"u8.CopyTo(text[length..]);
            length += 2;
        }

        writer.WriteRawValue(text[..length], skipInputValidation: true);
    }
}
