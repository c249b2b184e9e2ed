using System.Buffers;
using System.Buffers.Binary;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>Whole numbers, reals, times and flags, which a cell holds as the 64 bits that Parquet does.</summary>
internal sealed class ParquetNumbers(string name, ColumnType kind)
    : ParquetColumn(name, kind == ColumnType.Real ? Double : kind == ColumnType.Flag ? Bit : Int64)
{
    private const int TimestampMicros = 10;

    private readonly ArrayBufferWriter<byte> _values = new();

    public override Thrift[] Schema => kind != ColumnType.Time ? base.Schema
        : [Element(TimestampMicros, new Thrift((8, new Thrift((1, true), (2, new Thrift((2, new Thrift())))))))];

    public override void Add(ReadOnlySpan<Cell> cells, int stride, int rows)
    {
        Span<byte> levels = Levels.GetSpan(rows), values = _values.GetSpan(sizeof(long) * rows);
        int used = 0;
        for (int row = 0; row < rows; row++)
        {
            ref readonly Cell cell = ref cells[row * stride];
            BinaryPrimitives.WriteInt64LittleEndian(values[used..], cell.Whole);
            used += sizeof(long) * (levels[row] = cell.IsEmpty ? (byte)0 : (byte)1);
        }

        Levels.Advance(rows);
        _values.Advance(used);
    }

    protected override void AddPage(ParquetPages pages)
    {
        pages.AddLevels(Levels.WrittenSpan);
        pages.Body.Write(kind == ColumnType.Flag ? Bits(_values.WrittenSpan) : _values.WrittenSpan);
        _values.ResetWrittenCount();
    }

    private static byte[] Bits(ReadOnlySpan<byte> flags)
    {
        byte[] bits = new byte[((flags.Length / sizeof(long)) + 7) / 8];
        for (int flag = 0; flag < flags.Length / sizeof(long); flag++)
        {
            bits[flag / 8] |= (byte)(flags[sizeof(long) * flag] << (flag % 8));
        }

        return bits;
    }
}
