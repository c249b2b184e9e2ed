using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>Gives the cells of one item at a time, in an array that it reuses.</summary>
internal sealed class RowBuffer<T>(Table<T> table) : IRowSink
{
    private readonly Cell[] _cells = new Cell[table.Columns.Count];

    public Span<Cell> Of(T item)
    {
        table.Write(item, this);
        return _cells;
    }

    void IRowSink.Add(ReadOnlySpan<Cell> row) => row.CopyTo(_cells);
}
