using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Generator;

/// <summary>A table's columns as a table of the manual.</summary>
internal static class ManualColumns
{
    public static IEnumerable<string> Lines(string name) =>
    [
        "",
        "| Property | Type | Meaning |",
        "|---|---|---|",
        .. ResultTables.All.Single(table => table.Name == name).Columns
            .Select(column => $"| `{column.Name}` | {NameOf(column.Type)} | {column.Meaning} |"),
        "",
    ];

    private static string NameOf(ColumnType type) => type switch
    {
        ColumnType.Text => "text",
        ColumnType.Whole => "integer",
        ColumnType.Real => "float",
        ColumnType.Flag => "boolean",
        ColumnType.Time => "datetime",
        _ => "floats",
    };
}
