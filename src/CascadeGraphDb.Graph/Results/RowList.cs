using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>Keeps the rows that it is handed.</summary>
internal sealed class RowList : List<Cell[]>, IRowSink
{
    void IRowSink.Add(ReadOnlySpan<Cell> row) => Add(row.ToArray());
}
