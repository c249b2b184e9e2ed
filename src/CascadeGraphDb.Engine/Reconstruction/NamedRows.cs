using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Engine;

/// <summary>Hands on a table's rows, to be read by their columns' names.</summary>
internal sealed class NamedRows(Table table, Action<NamedRow> take) : IRowSink
{
    /// <summary>Interned, so that a name in the code is found by its reference.</summary>
    private readonly string[] _names = [.. table.Columns.Select(column => string.Intern(column.Name))];

    public void Add(ReadOnlySpan<Cell> row) => take(new NamedRow(table.Name, _names, row));
}

/// <summary>A row whose cells are asked for by literal names, and refused where they are missing.</summary>
internal readonly ref struct NamedRow(string table, string[] names, ReadOnlySpan<Cell> cells)
{
    private readonly ReadOnlySpan<Cell> _cells = cells;

    public Cell this[string column] => Optional(column) is { IsEmpty: false } cell
        ? cell
        : throw new InputException($"The {table} table needs a value for {column} in every row.");

    public Cell Optional(string column)
    {
        int index = 0;
        while (index < names.Length && !ReferenceEquals(names[index], column))
        {
            index++;
        }

        return _cells[index < names.Length ? index : Array.IndexOf(names, column)];
    }

    public int Count(string column, int least = 0) =>
        this[column].Whole is var whole && whole >= least && whole <= int.MaxValue
        ? (int)whole
        : throw new InputException($"The {table} table has {whole} for {column}, which is out of range.");
}
