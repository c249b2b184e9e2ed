using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>How each type of column is stored.</summary>
internal static class ParquetColumns
{
    private const int Bit = 0, Int64 = 2, Double = 5, Bytes = 6;

    public static ParquetColumn For(Column column) => column.Type switch
    {
        ColumnType.Text => new Texts(column.Name),
        ColumnType.Reals => new Lists(column.Name),
        _ => new Numbers(column.Name, column.Type),
    };

    /// <summary>Whole numbers, reals, times and flags, which a cell all holds as the 64 bits that Parquet does.</summary>
    private sealed class Numbers(string name, ColumnType kind)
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

    /// <summary>Ids repeat from row to row, so each is spelled once, in a dictionary.</summary>
    private sealed class Texts(string name) : ParquetColumn(name, Bytes)
    {
        private const int Utf8 = 0;

        private readonly Dictionary<string, int> _dictionary = [];
        private readonly ArrayBufferWriter<int> _indexes = new();

        public override Thrift[] Schema => [Element(Utf8, new Thrift((1, new Thrift())))];

        public override void Add(ReadOnlySpan<Cell> cells, int stride, int rows)
        {
            Span<byte> levels = Levels.GetSpan(rows);
            Span<int> indexes = _indexes.GetSpan(rows);
            var (above, index, used) = ((string?)null, 0, 0);
            for (int row = 0; row < rows; row++)
            {
                string? text = cells[row * stride].Text;
                levels[row] = text is null ? (byte)0 : (byte)1;
                if (text is not null && !ReferenceEquals(text, above))
                {
                    ref int known = ref CollectionsMarshal.GetValueRefOrAddDefault(_dictionary, text, out bool isOld);
                    (above, index) = (text, known = isOld ? known : _dictionary.Count - 1);
                }

                indexes[used] = index;
                used += levels[row];
            }

            Levels.Advance(rows);
            _indexes.Advance(used);
        }

        /// <summary>The least and the greatest id let a reader pass over the groups that lack a story.</summary>
        protected override Thrift? WriteDictionary(ParquetPages pages)
        {
            byte[]? least = null, most = null;
            foreach (string text in _dictionary.Keys)
            {
                byte[] bytes = Encoding.UTF8.GetBytes(text);
                pages.AddSized(bytes);
                least = least is null || bytes.AsSpan().SequenceCompareTo(least) < 0 ? bytes : least;
                most = most is null || bytes.AsSpan().SequenceCompareTo(most) > 0 ? bytes : most;
            }

            if (least is not null)
            {
                pages.EndDictionary(_dictionary.Count);
            }

            return new Thrift((3, (long)Levels.WrittenCount - _indexes.WrittenCount), (5, most), (6, least));
        }

        protected override void AddPage(ParquetPages pages)
        {
            pages.AddLevels(Levels.WrittenSpan);
            if (_dictionary.Count > 0)
            {
                pages.AddIndexes(_indexes.WrittenSpan, _dictionary.Count);
            }

            _dictionary.Clear();
            _indexes.ResetWrittenCount();
        }
    }

    private sealed class Lists(string name) : ParquetColumn(name, Double)
    {
        private const byte NoList = 0, EmptyList = 1, Item = 2;
        private const int List = 3;

        private readonly ArrayBufferWriter<byte> _values = new(), _continues = new();

        public override Thrift[] Schema =>
        [
            new((3, Optional), (4, Name), (5, 1), (6, List), (10, new Thrift((3, new Thrift())))),
            new((3, Repeated), (4, "list"), (5, 1)),
            new((1, Double), (3, Required), (4, "element")),
        ];

        protected override object[] Path => [Name, "list", "element"];

        public override void Add(ReadOnlySpan<Cell> cells, int stride, int rows)
        {
            for (int row = 0; row < rows; row++)
            {
                Cell cell = cells[row * stride];
                IReadOnlyList<double> items = cell.IsEmpty ? [] : cell.Reals;
                for (int slot = 0; slot < Math.Max(1, items.Count); slot++)
                {
                    Levels.Write([cell.IsEmpty ? NoList : items.Count == 0 ? EmptyList : Item]);
                    _continues.Write([(byte)Math.Min(slot, 1)]);
                }

                foreach (double item in items)
                {
                    BinaryPrimitives.WriteDoubleLittleEndian(_values.GetSpan(sizeof(double)), item);
                    _values.Advance(sizeof(double));
                }
            }
        }

        protected override void AddPage(ParquetPages pages)
        {
            pages.AddLevels(_continues.WrittenSpan);
            pages.AddLevels(Levels.WrittenSpan);
            pages.Body.Write(_values.WrittenSpan);
            _continues.ResetWrittenCount();
            _values.ResetWrittenCount();
        }
    }
}
