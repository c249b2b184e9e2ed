using System.Text.Json.Nodes;
using CascadeGraphDb.Engine.Tables;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>Shows a table's items on the screen, as JSON or in a file, with the same column names in each.</summary>
internal static class TableViews
{
    public const int UsualTop = 10;

    public static void Print<T>(this Terminal terminal, string title, Table<T> table, IEnumerable<T> items)
    {
        terminal.Print(title);
        terminal.PrintTable([.. table.Columns.Select(column => column.Name)], RowsOf(table, items));
    }

    public static JsonArray ToJson<T>(this Table<T> table, IEnumerable<T> items) =>
    [
        .. RowsOf(table, items).Select(row => new JsonObject(table.Columns.Zip(
            row,
            (column, value) => KeyValuePair.Create<string, JsonNode?>(column.Name, value switch
            {
                long whole => whole,
                double real => real,
                bool flag => flag,
                _ => (string?)value,
            })))),
    ];

    public static void Add<T>(this ResultWriter writer, Table<T> table, IEnumerable<T> items) =>
        writer.AddTable(table, sink => table.WriteAll(items, sink));

    private static List<object?[]> RowsOf<T>(Table<T> table, IEnumerable<T> items)
    {
        var sink = new Boxes(table);
        table.WriteAll(items, sink);
        return sink.Rows;
    }

    private sealed class Boxes(Table table) : IRowSink
    {
        public List<object?[]> Rows { get; } = [];

        public void Add(ReadOnlySpan<Cell> row) => Rows.Add([.. row.ToArray().Zip(table.Columns, Box)]);

        private static object? Box(Cell cell, Column column) => cell.IsEmpty ? null : column.Type switch
        {
            ColumnType.Whole => cell.Whole,
            ColumnType.Real => cell.Real,
            ColumnType.Flag => cell.Flag,
            _ => cell.Text,
        };
    }
}
