using System.Buffers;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using Parquet;
using Parquet.Schema;

namespace CascadeGraphDb.Files;

/// <summary>One column's cells of the row group in hand, as Parquet's values and definition levels.</summary>
internal abstract class ParquetColumn(Field field)
{
    public Field Field { get; } = field;

    public static ParquetColumn For(Column column) => column.Type switch
    {
        ColumnType.Text => new Scalars<ReadOnlyMemory<char>>(
            new DataField<string>(column.Name), cell => cell.Text.AsMemory()),
        ColumnType.Whole => new Scalars<long>(new DataField<long?>(column.Name), cell => cell.Whole),
        ColumnType.Real => new Scalars<double>(new DataField<double?>(column.Name), cell => cell.Real),
        ColumnType.Flag => new Scalars<bool>(new DataField<bool?>(column.Name), cell => cell.Flag),
        ColumnType.Time => new Scalars<DateTime>(
            new DateTimeDataField(column.Name, DateTimeFormat.Timestamp, true, DateTimeTimeUnit.Micros, true),
            cell => Instant.ToDateTime(cell.Whole)),
        _ => new Lists(new ListField(column.Name, new DataField<double>(ListField.ElementName))),
    };

    public abstract void Add(in Cell cell);

    /// <summary>Writes the cells, and forgets them.</summary>
    public abstract Task WriteAsync(ParquetRowGroupWriter group);

    private static void Append<T>(ArrayBufferWriter<T> list, T item)
    {
        list.GetSpan(1)[0] = item;
        list.Advance(1);
    }

    private sealed class Scalars<T>(DataField data, Func<Cell, T> valueOf) : ParquetColumn(data)
        where T : struct
    {
        private readonly ArrayBufferWriter<T> _values = new();
        private readonly ArrayBufferWriter<int> _defined = new();

        public override void Add(in Cell cell)
        {
            Append(_defined, cell.IsEmpty ? 0 : 1);
            if (!cell.IsEmpty)
            {
                Append(_values, valueOf(cell));
            }
        }

        public override async Task WriteAsync(ParquetRowGroupWriter group)
        {
            await group.WriteAllPartsAsync(data, _values.WrittenMemory, _defined.WrittenMemory, null, default)
                .ConfigureAwait(false);
            _values.ResetWrittenCount();
            _defined.ResetWrittenCount();
        }
    }

    private sealed class Lists(ListField list) : ParquetColumn(list)
    {
        private const int NoList = 0, EmptyList = 1, Item = 2;

        private readonly ArrayBufferWriter<double> _values = new();
        private readonly ArrayBufferWriter<int> _defined = new(), _repeated = new();

        public override void Add(in Cell cell)
        {
            IReadOnlyList<double> items = cell.IsEmpty ? [] : cell.Reals;
            if (items.Count == 0)
            {
                Append(_defined, cell.IsEmpty ? NoList : EmptyList);
                Append(_repeated, 0);
            }

            for (int index = 0; index < items.Count; index++)
            {
                Append(_values, items[index]);
                Append(_defined, Item);
                Append(_repeated, Math.Min(index, 1));
            }
        }

        public override async Task WriteAsync(ParquetRowGroupWriter group)
        {
            await group.WriteAllPartsAsync(
                (DataField)list.Item, _values.WrittenMemory, _defined.WrittenMemory, _repeated.WrittenMemory, default)
                .ConfigureAwait(false);
            _values.ResetWrittenCount();
            _defined.ResetWrittenCount();
            _repeated.ResetWrittenCount();
        }
    }
}
