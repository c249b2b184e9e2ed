using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using CascadeGraphDb.Engine;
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
    private PhiCsv? _vectors;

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
                    ColumnType.Real => ShortestDouble.Write(cell.Real, line[length..]),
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

    public void AddVectors(StoryResult story) => (_vectors ??= new PhiCsv(this, _blocks)).Add(story);

    public void Flush() => _blocks.Flush();

    /// <summary>Three bytes for each character, two quotes and an apostrophe.</summary>
    public static int RoomFor(string text) => (3 * text.Length) + 3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Between(Vector128<ushort> characters, char first, char last) =>
        Vector128.LessThanOrEqual(
            characters - Vector128.Create((ushort)first), Vector128.Create((ushort)(last - first)));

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

    /// <summary>
    /// Most ids are plain ASCII that needs neither quotes nor a guard. They are copied four at a time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Text(string text, Span<byte> into)
    {
        if (text is not [not '-', _, _, _, ..])
        {
            return ShortText(text, into);
        }

        ReadOnlySpan<byte> source = MemoryMarshal.AsBytes(text.AsSpan());
        for (int done = 0; done < text.Length; done += 8)
        {
            // Near the end the two fours overlap, so that every length from 4 to 8 takes the same steps.
            int first = Math.Min(done, text.Length - 4), second = Math.Min(done + 4, text.Length - 4);
            Vector128<ushort> eight = Vector128.Create(
                MemoryMarshal.Read<ulong>(source[(2 * first)..]),
                MemoryMarshal.Read<ulong>(source[(2 * second)..])).AsUInt16();
            if ((Between(eight, '-', ':') | Between(eight, 'A', '~')) != Vector128<ushort>.AllBitsSet)
            {
                return AnyText(text, into);
            }

            Vector128<uint> bytes = Vector128.Narrow(eight, eight).AsUInt32();
            MemoryMarshal.Write(into[first..], bytes[0]);
            MemoryMarshal.Write(into[second..], bytes[1]);
        }

        return text.Length;
    }

    private int ShortText(string text, Span<byte> into)
    {
        for (int index = 0; index < text.Length; index++)
        {
            if (!char.IsAsciiLetterOrDigit(text[index]))
            {
                return AnyText(text, into);
            }

            into[index] = (byte)text[index];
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

    private static int Reals(IReadOnlyList<double> values, Span<byte> into)
    {
        int length = 0;
        for (int index = 0; index < values.Count; index++)
        {
            length += ShortestDouble.Write(values[index], into[length..]);
            into[length++] = (byte)ListSeparator;
        }

        return Math.Max(0, length - 1);
    }
}
