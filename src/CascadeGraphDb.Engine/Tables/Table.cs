using System.Runtime.CompilerServices;

namespace CascadeGraphDb.Engine.Tables;

/// <summary>The name and columns of a result table.</summary>
/// <param name="name">The table's file name without its ending.</param>
/// <param name="columns">The columns, keys first.</param>
public class Table(string name, IReadOnlyList<Column> columns)
{
    /// <summary>The table's file name without its ending.</summary>
    public string Name { get; } = name;

    /// <summary>The columns, keys first.</summary>
    public IReadOnlyList<Column> Columns { get; } = columns;

    /// <summary>The index of the column with this name, or -1.</summary>
    public int IndexOf(string column)
    {
        int index = Columns.Count - 1;
        while (index >= 0 && Columns[index].Name != column)
        {
            index--;
        }

        return index;
    }
}

/// <summary>A table with a row for each item of some kind.</summary>
/// <typeparam name="T">The kind.</typeparam>
/// <param name="name">The table's file name without its ending.</param>
/// <param name="columns">The columns, keys first.</param>
/// <param name="write">Hands a sink the row of one item.</param>
public sealed class Table<T>(string name, IReadOnlyList<Column> columns, Action<T, IRowSink> write)
    : Table(name, columns)
{
    /// <summary>A table whose columns each know how to read their value from an item.</summary>
    /// <param name="name">The table's file name without its ending.</param>
    /// <param name="columns">The columns, keys first.</param>
    public Table(string name, Column<T>[] columns)
        : this(name, Array.ConvertAll(columns, column => column.Declared), WriterOf([.. columns]))
    {
    }

    /// <summary>Hands a sink the row of one item.</summary>
    public void Write(T item, IRowSink sink) => write(item, sink);

    /// <summary>Hands a sink the row of each item.</summary>
    public void WriteAll(IEnumerable<T> items, IRowSink sink)
    {
        foreach (T item in items)
        {
            write(item, sink);
        }
    }

    private static Action<T, IRowSink> WriterOf(Column<T>[] columns) => (item, sink) =>
    {
        // On the stack, a row costs no allocation.
        RowOnStack room = default;
        Span<Cell> row = columns.Length <= RowOnStack.Length ? room[..columns.Length] : new Cell[columns.Length];
        for (int column = 0; column < columns.Length; column++)
        {
            row[column] = columns[column].CellOf(item);
        }

        sink.Add(row);
    };
}

[InlineArray(Length)]
internal struct RowOnStack
{
    public const int Length = 32;

    private Cell _first;
}

/// <summary>Takes rows of one table. The cells are valid only during the call.</summary>
public interface IRowSink
{
    /// <summary>Takes a row with a cell for each column.</summary>
    void Add(ReadOnlySpan<Cell> row);
}

/// <summary>One story's part of the result tables, fresh from the engine or read back from a graph.</summary>
public interface IStoryRows
{
    /// <summary>Hands over this story's rows of one table, always in the same order.</summary>
    void WriteRows(Table table, IRowSink sink);
}
