using System.Security;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Generator;

/// <summary>A table's columns as the properties of a class that holds a row in <c>Cells</c>.</summary>
internal static class TypedColumns
{
    /// <summary>What all stored results have. Any other column may be newer than they are, and so null.</summary>
    private static readonly string[] Certain =
    [
        "storyId", "votes", "fanVotes", "activeEdges", "cascades", "tiers", "spread", "collisions", "diameter",
        "maxBreadth", "vectorsOmitted", "seedId", "rank", "size", "widestTier", "shape", "treeSize", "userId", "order",
        "at", "isSeed", "tier", "depth", "inDegree", "outDegree", "cascadeCount", "dominantSeed",
    ];

    public static IEnumerable<string> Lines(string name, int width) =>
        ResultTables.All.Single(table => table.Name == name).Columns.SelectMany(
            IEnumerable<string> (column, index) => ["", .. Summary(column.Meaning, width), Property(column, index)]);

    private static IEnumerable<string> Summary(string meaning, int width)
    {
        var text = SecurityElement.Escape(meaning.Replace("`", "")).Replace("&apos;", "'").TrimEnd('.') + ".";
        return $"/// <summary>{text}</summary>" is var line && line.Length <= width
            ? [line]
            : ["/// <summary>", $"/// {text}", "/// </summary>"];
    }

    private static string Property(Column column, int index)
    {
        var cell = $"Cells[{index}]";
        var (type, value) = column.Type switch
        {
            ColumnType.Text => ("string", $"{cell}.Text"),
            ColumnType.Whole => ("long", $"{cell}.Whole"),
            ColumnType.Real => ("double", $"{cell}.Real"),
            ColumnType.Flag => ("bool", $"{cell}.Flag"),
            ColumnType.Time => ("DateTime", $"Instant.ToDateTime({cell}.Whole)"),
            _ => ("IReadOnlyList<double>", $"{cell}.IsEmpty ? [] : {cell}.Reals"),
        };
        var name = char.ToUpperInvariant(column.Name[0]) + column.Name[1..];
        return column.Type == ColumnType.Reals || Certain.Contains(column.Name)
            ? $"public {type} {name} => {value};"
            : $"public {type}? {name} => {cell}.IsEmpty ? null : {value};";
    }
}
