using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>A table whose headers are in the form that <c>neo4j-admin database import</c> reads.</summary>
/// <param name="kind"><c>nodes</c> or <c>relationships</c>.</param>
/// <param name="graphName">The label or the type.</param>
/// <param name="columns">The columns, with their headers.</param>
internal sealed class ImportFile(string kind, string graphName, IReadOnlyList<Column> columns)
    : Table($"{kind}-{graphName}{(kind == Nodes ? "" : "-" + SpaceOf(columns[0]))}", columns)
{
    private const string Nodes = "nodes";

    /// <summary>Its option on the importer's command line. Neo4j 2026 refuses a file name with no folder.</summary>
    public string Option => $"--{kind}={graphName}=./{Name}.csv";

    /// <summary>
    /// Nodes, whose first column is their key: a property if it is named, and else only for the import.
    /// </summary>
    public static ImportFile OfNodes(string label, string keyProperty, params IEnumerable<Column> properties) =>
        new(Nodes, label, [new($"{keyProperty}:ID({label})", ColumnType.Text), .. properties.Select(Typed)]);

    public static ImportFile OfRelationships(string from, string type, string to, params IEnumerable<Column> properties)
    {
        Column[] ends = [new($":START_ID({from})", ColumnType.Text), new($":END_ID({to})", ColumnType.Text)];
        return new("relationships", type, [.. ends, .. properties.Select(Typed)]);
    }

    /// <summary>Lists are joined before they reach the writer, since their separator depends on the ids.</summary>
    private static Column Typed(Column column) => column.Type switch
    {
        _ when column.Name.Contains(":string[]", StringComparison.Ordinal) => column,
        ColumnType.Text => column with { Name = $"{column.Name}:string" },
        ColumnType.Whole => column with { Name = $"{column.Name}:long" },
        ColumnType.Real => column with { Name = $"{column.Name}:double" },
        ColumnType.Flag => column with { Name = $"{column.Name}:boolean" },
        ColumnType.Time => column with { Name = $"{column.Name}:datetime" },
        _ => new($"{column.Name}:double[]", ColumnType.Text),
    };

    private static string SpaceOf(Column start) =>
        start.Name[(start.Name.IndexOf('(', StringComparison.Ordinal) + 1)..^1];
}
