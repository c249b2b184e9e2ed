using System.Buffers;
using System.Runtime.CompilerServices;
using CascadeGraphDb.Engine.Tables;
using Parquet;
using Parquet.Schema;

namespace CascadeGraphDb.Files;

/// <summary>Writes Parquet in row groups of a fixed size, so that the bytes do not depend on the threads.</summary>
internal sealed class ParquetOutput : TableOutput
{
    private const int RowsInGroup = 128 * 1024, CellsInBlock = 8 * 1024;

    private readonly ParquetColumn[] _columns;
    private readonly ParquetWriter _writer;
    private int _rows;

    private ParquetOutput(Stream stream, Table table)
    {
        _columns = [.. table.Columns.Select(ParquetColumn.For)];
        var schema = new ParquetSchema(_columns.Select(column => column.Field));
        _writer = ParquetWriter.CreateAsync(schema, stream).GetAwaiter().GetResult();
    }

    /// <summary>Not inlined, so that only a run that writes Parquet loads its library.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TableOutput Open(Stream stream, Table table) => new ParquetOutput(stream, table);

    public override IRowEncoder NewEncoder(Action<Block> emit) => new Encoder(this, emit);

    public override void Complete()
    {
        WriteGroup();
        _writer.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }

    private void Append(ReadOnlySpan<Cell> cells)
    {
        for (int cell = 0; cell < cells.Length;)
        {
            foreach (ParquetColumn column in _columns)
            {
                column.Add(cells[cell++]);
            }

            if (++_rows == RowsInGroup)
            {
                WriteGroup();
            }
        }
    }

    private void WriteGroup()
    {
        if (_rows == 0)
        {
            return;
        }

        using ParquetRowGroupWriter group = _writer.CreateRowGroup();
        foreach (ParquetColumn column in _columns)
        {
            column.WriteAsync(group).GetAwaiter().GetResult();
        }

        _rows = 0;
    }

    private sealed class Encoder(ParquetOutput output, Action<Block> emit) : IRowEncoder
    {
        private Cell[] _cells = [];
        private int _count;

        public void Add(ReadOnlySpan<Cell> row)
        {
            if (_cells.Length - _count < row.Length)
            {
                Flush();
                _cells = ArrayPool<Cell>.Shared.Rent(Math.Max(row.Length, CellsInBlock));
            }

            row.CopyTo(_cells.AsSpan(_count));
            _count += row.Length;
        }

        public void Flush()
        {
            if (_count == 0)
            {
                return;
            }

            var (cells, count) = (_cells, _count);
            (_cells, _count) = ([], 0);
            emit(new Block(AppendAndReturn, cells.Length * Unsafe.SizeOf<Cell>()));

            void AppendAndReturn()
            {
                output.Append(cells.AsSpan(0, count));
                ArrayPool<Cell>.Shared.Return(cells, clearArray: true);
            }
        }
    }
}
