using System.Runtime.CompilerServices;
using System.Text;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>Writes rows as RFC 4180 text straight into UTF-8, with line feeds.</summary>
internal sealed class CsvEncoder : IRowEncoder
{
    public const char ListSeparator = ';';

    private readonly ColumnType[] _types;
    private readonly bool _rawIds;
    private readonly TableOutput _output;
    private readonly TextBlocks _blocks;
    private readonly Utf8Cells _cells = new();

    public CsvEncoder(Table table, bool rawIds, TableOutput output, TextBlocks blocks)
    {
        (_types, _rawIds, _output, _blocks) = (new ColumnType[table.Columns.Count], rawIds, output, blocks);
        for (int column = 0; column < _types.Length; column++)
        {
            _types[column] = table.Columns[column].Type;
        }
    }

    public void AddHeader(Table table)
    {
        for (int column = 0; column < _types.Length; column++)
        {
            string name = table.Columns[column].Name;
            _blocks.Advance(AnyText(name, _blocks.Reserve(RoomFor(name))));
            _blocks.Append(column < _types.Length - 1 ? ","u8 : "\n"u8);
        }
    }

    public void Add(ReadOnlySpan<Cell> row)
    {
        ColumnType[] types = _types;
        Span<byte> line = _blocks.Reserve(RoomFor(row));
        int length = 0;
        for (int column = 0; column < types.Length; column++)
        {
            ref readonly Cell cell = ref row[column];
            if (!cell.IsEmpty)
            {
                length += types[column] switch
                {
                    ColumnType.Text => Text(cell.Text, line[length..]),
                    ColumnType.Real => _cells.Real(cell.Real, line[length..]),
                    ColumnType.Whole => Utf8Cells.Whole(cell.Whole, line[length..]),
                    ColumnType.Flag => Utf8Cells.Flag(cell.Flag, line[length..]),
                    ColumnType.Time => Utf8Cells.Time(cell.Whole, line[length..]),
                    _ => Reals(cell.Reals, line[length..]),
                };
            }

            line[length++] = (byte)',';
        }

        if (length > 0)
        {
            line[length - 1] = (byte)'\n';
        }

        _blocks.Advance(length);
    }

    public void Flush() => _blocks.Flush();

    /// <summary>Three bytes for each character, two quotes and an apostrophe.</summary>
    private static int RoomFor(string text) => (3 * text.Length) + 3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RoomFor(ReadOnlySpan<Cell> row)
    {
        ColumnType[] types = _types;
        int room = types.Length * Utf8Cells.Room;
        for (int column = 0; column < types.Length; column++)
        {
            if (types[column] == ColumnType.Text && !row[column].IsEmpty)
            {
                room += RoomFor(row[column].Text);
            }
            else if (types[column] == ColumnType.Reals && !row[column].IsEmpty)
            {
                room += row[column].Reals.Count * Utf8Cells.Room;
            }
        }

        return room;
    }

    /// <summary>Most ids are plain ASCII that needs neither quotes nor a guard.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Text(string text, Span<byte> into)
    {
        for (int index = 0; index < text.Length; index++)
        {
            char character = text[index];
            if (character is not ((>= '.' and <= ':') or (>= 'A' and <= '~')) && (character != '-' || index == 0))
            {
                return AnyText(text, into);
            }

            into[index] = (byte)character;
        }

        return text.Length;
    }

    private int AnyText(string text, Span<byte> into)
    {
        if (!_rawIds && FormulaGuard.MustEscape(text))
        {
            text = "'" + text;
        }
        else if (_rawIds && FormulaGuard.LooksEscaped(text))
        {
            _output.LooksEscaped = true;
        }

        // Spreadsheets in some countries split at semicolons or tabs, where a formula could then start.
        bool quote = text.AsSpan().ContainsAny(',', ';', '\t')
            || text.AsSpan().ContainsAny('"', '\r', '\n')
            || text.AsSpan().Trim().Length < text.Length;
        return Encoding.UTF8.GetBytes(quote ? $"\"{text.Replace("\"", "\"\"")}\"" : text, into);
    }

    private int Reals(IReadOnlyList<double> values, Span<byte> into)
    {
        int length = 0;
        for (int index = 0; index < values.Count; index++)
        {
            length += _cells.Real(values[index], into[length..]);
            into[length++] = (byte)ListSeparator;
        }

        return Math.Max(0, length - 1);
    }
}
