using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Generator;

/// <summary>
/// A table's columns, less the story's id, as Cypher. <c>TABLE as map from ROW</c> gives the entries of a map, and
/// <c>TABLE as NODE from ROW</c> the items of a SET. ROW is a list of the values, in the columns' order.
/// </summary>
internal static class CypherColumns
{
    public static IEnumerable<string> Lines(string what, int width)
    {
        if (what.Split(' ') is not [var name, "as", var target, "from", var row])
        {
            throw new FormatException($"'{what}' is not of the form 'TABLE as map|NODE from ROW'.");
        }

        var items = ResultTables.All.Single(table => table.Name == name).Columns.Skip(1).Select((column, index) =>
            (target == "map" ? $"{column.Name}: " : $"{target}.{column.Name} = ")
            + Converted($"{row}[{index}]", column.Type));
        return Fold(items, width);
    }

    /// <summary>JSON has no times, and the embedded engine would take 1.0 for an integer.</summary>
    private static string Converted(string value, ColumnType type) => type switch
    {
        ColumnType.Real => $"toFloat({value})",
        ColumnType.Reals => $"[value IN {value} | toFloat(value)]",
        ColumnType.Time => $"datetime({value})",
        _ => value,
    };

    private static IEnumerable<string> Fold(IEnumerable<string> items, int width)
    {
        var line = "";
        foreach (var item in items)
        {
            if (line != "" && $"{line}, {item},".Length > width)
            {
                yield return line + ",";
                line = "";
            }

            line += (line == "" ? "" : ", ") + item;
        }

        yield return line;
    }
}
