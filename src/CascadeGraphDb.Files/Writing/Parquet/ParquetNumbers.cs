using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.InteropServices;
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

    public override void Add(ReadOnlySpan<long> values, ReadOnlySpan<byte> levels, List<object> references)
    {
        Levels.Write(levels);
        if (BitConverter.IsLittleEndian && !levels.Contains((byte)0))
        {
            _values.Write(MemoryMarshal.AsBytes(values));
            return;
        }

        Span<byte> kept = _values.GetSpan(sizeof(long) * values.Length);
        int used = 0;
        for (int row = 0; row < values.Length; row++)
        {
            BinaryPrimitives.WriteInt64LittleEndian(kept[used..], values[row]);
            used += sizeof(long) * levels[row];
        }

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
