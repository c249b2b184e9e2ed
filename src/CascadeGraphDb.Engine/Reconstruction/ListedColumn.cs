using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Engine;

/// <summary>A column of a result table that is being read. It refuses values that are missing or out of range.</summary>
internal sealed class ListedColumn(Table table, string name)
{
    private readonly int _index = table.IndexOf(name);

    public Cell Optional(ReadOnlySpan<Cell> row) => row[_index];

    public Cell In(ReadOnlySpan<Cell> row) => row[_index].IsEmpty ? throw Missing() : row[_index];

    public int Count(ReadOnlySpan<Cell> row, int least = 0) =>
        In(row).Whole is var whole && whole >= least && whole <= int.MaxValue
        ? (int)whole
        : throw new InputException($"The {table.Name} table has {whole} for {name}, which is out of range.");

    private InputException Missing() => new($"The {table.Name} table needs a value for {name} in every row.");
}
