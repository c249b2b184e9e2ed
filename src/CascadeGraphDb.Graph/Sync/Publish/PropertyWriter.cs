using System.Text.Json;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>Writes a table's rows as the entries of a JSON object, which the caller opens and closes.</summary>
/// <param name="table">The table.</param>
/// <param name="writer">Where they go.</param>
/// <param name="firstColumn">1 leaves out the story's id.</param>
internal sealed class PropertyWriter(Table table, Utf8JsonWriter writer, int firstColumn) : IRowSink
{
    private readonly (JsonEncodedText Name, ColumnType Type)[] _columns =
        [.. table.Columns.Select(column => (JsonEncodedText.Encode(column.Name), column.Type))];

    public void Add(ReadOnlySpan<Cell> row)
    {
        for (int column = firstColumn; column < row.Length; column++)
        {
            if (!row[column].IsEmpty)
            {
                writer.WritePropertyName(_columns[column].Name);
                Write(row[column], _columns[column].Type);
            }
        }
    }

    private void Write(Cell cell, ColumnType type)
    {
        switch (type)
        {
            case ColumnType.Whole:
                writer.WriteNumberValue(cell.Whole);
                break;
            case ColumnType.Real:
                writer.WriteFloatValue(cell.Real);
                break;
            case ColumnType.Flag:
                writer.WriteBooleanValue(cell.Flag);
                break;
            case ColumnType.Reals:
                writer.WriteCypherValue(cell.Reals);
                break;
            default:
                writer.WriteStringValue(type == ColumnType.Time ? Instant.Format(cell.Whole) : cell.Text);
                break;
        }
    }
}
