using System.Buffers.Binary;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>
/// Writes Parquet in row groups of a fixed size, so that the bytes do not depend on the threads. Parquet.Net, which
/// reads these files, spells and compares every id of every row when it writes, and so takes longer than CSV does.
/// </summary>
internal sealed class ParquetOutput : TableOutput
{
    private const int RowsInGroup = 128 * 1024;

    /// <summary>Some readers trust a file's statistics only if its writer is named in this form.</summary>
    private const string Writer = "cascadegraph version 1.0.0 (build 1)";

    private readonly Table _table;
    private readonly ParquetColumn[] _columns;
    private readonly ParquetPages _pages;
    private readonly List<Thrift> _groups = [];
    private long _rowsWritten;
    private int _rows;

    public ParquetOutput(Stream stream, Table table)
    {
        (_table, _columns, _pages) = (table, [.. table.Columns.Select(ParquetColumn.For)], new(stream));
        _pages.Write(Magic);
    }

    private static ReadOnlySpan<byte> Magic => "PAR1"u8;

    public override IRowEncoder NewEncoder(Action<Block> emit) => new ParquetEncoder(_table, Append, emit);

    public override void Complete()
    {
        WriteGroup();
        Thrift[] schema = [new((4, "root"), (5, _columns.Length)), .. _columns.SelectMany(column => column.Schema)];
        Thrift[] usualOrders = [.. _columns.Select(_ => new Thrift((1, new Thrift())))];
        new Thrift((1, 1), (2, schema), (3, _rowsWritten), (4, _groups.ToArray()), (6, Writer), (7, usualOrders))
            .WriteTo(_pages.Body);
        BinaryPrimitives.WriteInt32LittleEndian(_pages.Body.GetSpan(sizeof(int)), _pages.Body.WrittenCount);
        _pages.Body.Advance(sizeof(int));
        _pages.Write(_pages.Body.WrittenSpan);
        _pages.Write(Magic);
    }

    private void Append(ParquetBlock block)
    {
        _ = block.FetchTexts();
        for (int start = 0, rows; start < block.Rows; start += rows)
        {
            rows = Math.Min(block.Rows - start, RowsInGroup - _rows);
            for (int column = 0; column < _columns.Length; column++)
            {
                _columns[column].Add(
                    block.Values(column).Slice(start, rows), block.Levels(column).Slice(start, rows), block.References);
            }

            if ((_rows += rows) == RowsInGroup)
            {
                WriteGroup();
            }
        }
    }

    private void WriteGroup()
    {
        if (_rows > 0)
        {
            long start = _pages.UnpackedPosition;
            Thrift[] chunks = Array.ConvertAll(_columns, column => column.Write(_pages));
            _groups.Add(new Thrift((1, chunks), (2, _pages.UnpackedPosition - start), (3, (long)_rows)));
            (_rowsWritten, _rows) = (_rowsWritten + _rows, 0);
        }
    }
}
