using System.CommandLine;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>Shows a table's items on the screen, as JSON or in a file, with the same column names in each.</summary>
internal static class Findings
{
    public const int UsualTop = 10;

    /// <summary>Takes away options that came with a shared set, and that this verb would ignore.</summary>
    public static void Without(this Command verb, params string[] names) => Array.ForEach(
        names, name => verb.Options.Remove(verb.Options.Single(option => option.Name == name)));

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
                _ => (string?)value,
            })))),
    ];

    public static void Add<T>(this ResultWriter writer, Table<T> table, IEnumerable<T> items) =>
        writer.AddTable(table, sink => table.WriteAll(items, sink));

    /// <summary>Analyzes every story, and warns of any whose cascades cannot be listed.</summary>
    public static T[] Analyze<T>(
        this SourcedNetwork source, Func<StoryResult, T> select, Terminal terminal, CancellationToken cancellation)
    {
        return source.Network.AnalyzeAll(source.Options, WarnAndSelect, source.Threads, cancellation);

        T WarnAndSelect(StoryResult result)
        {
            if (result.Story.VectorsOmitted)
            {
                terminal.Say($"warning: story '{result.Story.StoryId}' passes --max-phi-components, "
                    + "so it has no growth signature and its cascades are left out.");
            }

            return select(result);
        }
    }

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
            _ => cell.Text,
        };
    }
}
