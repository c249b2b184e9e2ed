using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>Writes each row as a JSON object on a line, with null for an empty cell.</summary>
internal sealed class JsonLinesEncoder(Table table, TextBlocks blocks) : IRowEncoder
{
    private readonly ColumnType[] _types = [.. table.Columns.Select(column => column.Type)];
    private readonly byte[][] _keys =
    [
        .. table.Columns.Select((column, index) =>
            Encoding.UTF8.GetBytes($"{(index == 0 ? "" : ",")}\"{Escaped(column.Name)}\":")),
    ];

    public void Add(ReadOnlySpan<Cell> row)
    {
        blocks.Append("{"u8);
        for (int column = 0; column < _types.Length; column++)
        {
            blocks.Append(_keys[column]);
            Add(row[column], _types[column]);
        }

        blocks.Append("}\n"u8);
    }

    public void Flush() => blocks.Flush();

    private static JsonEncodedText Escaped(string text) =>
        JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping);

    private void Add(in Cell cell, ColumnType type)
    {
        switch (type)
        {
            case var _ when cell.IsEmpty:
                blocks.Append("null"u8);
                break;
            case ColumnType.Text:
                blocks.Append("\""u8);
                AddText(cell.Text);
                blocks.Append("\""u8);
                break;
            case ColumnType.Real:
                AddReal(cell.Real);
                break;
            case ColumnType.Whole:
                blocks.Advance(Utf8Cells.Whole(cell.Whole, blocks.Reserve(Utf8Cells.Room)));
                break;
            case ColumnType.Flag:
                blocks.Advance(Utf8Cells.Flag(cell.Flag, blocks.Reserve(Utf8Cells.Room)));
                break;
            case ColumnType.Time:
                blocks.Append("\""u8);
                blocks.Advance(Utf8Cells.Time(cell.Whole, blocks.Reserve(Utf8Cells.Room)));
                blocks.Append("\""u8);
                break;
            default:
                blocks.Append("["u8);
                for (int index = 0; index < cell.Reals.Count; index++)
                {
                    blocks.Append(index == 0 ? [] : ","u8);
                    AddReal(cell.Reals[index]);
                }

                blocks.Append("]"u8);
                break;
        }
    }

    private void AddText(string text)
    {
        if (text.AsSpan().ContainsAnyExceptInRange('#', '~') || text.Contains('\\'))
        {
            blocks.Append(Escaped(text).EncodedUtf8Bytes);
        }
        else
        {
            blocks.Advance(Encoding.UTF8.GetBytes(text, blocks.Reserve(text.Length)));
        }
    }

    private void AddReal(double value) => blocks.Advance(ShortestDouble.Write(value, blocks.Reserve(Utf8Cells.Room)));
}
