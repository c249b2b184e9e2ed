using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>Turns the properties of one graph's nodes into rows of the result tables.</summary>
internal sealed class StoredColumns(GraphMapping mapping, IReadOnlySet<string> claimed)
{
    /// <summary>By table, each column's property, or null where a property of that name would be the user's.</summary>
    private readonly Dictionary<Table, string?[]> _properties = NodeKind.All.ToDictionary(
        kind => kind.Table,
        kind => kind.Table.Columns
            .Select(column => claimed.Contains(kind.Claim(column.Name)) ? kind.NameIn(mapping, column.Name) : null)
            .ToArray());

    public Cell[] RowOf(Table table, string storyId, IReadOnlyDictionary<string, object?> node)
    {
        string?[] properties = _properties[table];
        var row = new Cell[properties.Length];
        row[0] = Cell.OfText(storyId);
        for (int column = 1; column < row.Length; column++)
        {
            object? value = properties[column] is { } name ? node.GetValueOrDefault(name) : null;
            row[column] = CellOf(table.Columns[column].Type, value);
        }

        return row;
    }

    public static Cell CellOf(ColumnType type, object? value) => type switch
    {
        _ when value is null => default,
        ColumnType.Whole => Cell.OfWhole(value as long?),
        ColumnType.Real => Cell.OfReal(Values.Real(value)),
        ColumnType.Flag => Cell.OfFlag(value is true),
        ColumnType.Time => Cell.OfWhole(StoredTimes.ParseIso($"{value}")),
        ColumnType.Reals => Cell.OfReals([.. Values.List(value).Select(Values.Real).OfType<double>()]),
        _ => Cell.OfText(value as string),
    };
}
