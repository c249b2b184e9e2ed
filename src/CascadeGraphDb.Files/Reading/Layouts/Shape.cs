namespace CascadeGraphDb.Files;

/// <summary>What was recognised in a part.</summary>
/// <param name="Layout">How the rows are arranged.</param>
/// <param name="Columns">Which column plays which role.</param>
/// <param name="Open">Gives the rows, from the first line of the file.</param>
internal sealed record Shape(Layout Layout, ColumnMap Columns, Func<Rows> Open)
{
    /// <summary>The last line that is not data, or 0.</summary>
    public long HeaderLine { get; init; }

    /// <summary>The character between columns, if the rows are split from text.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether the file says of itself that its links run both ways.</summary>
    public bool IsUndirected { get; init; }

    /// <summary>Whether it is a graph file, whose column for mutual links marks its undirected edges.</summary>
    public bool IsGraph { get; init; }

    /// <summary>The number of columns in each row of a table with no header.</summary>
    public int? Width { get; init; }

    /// <summary>The unit of its times, where the layout leaves no doubt of them.</summary>
    public TimeUnit? Unit { get; init; }

    /// <summary>Whether a post may lack its story, which is then its thread.</summary>
    public bool IsThreaded { get; init; }

    public string? Note { get; init; }

    /// <summary>For a layout that makes its own rows, with a cell for each of the roles.</summary>
    public static Shape Of(Layout layout, Probe probe, IEnumerable<Row> rows, params Role[] roles)
    {
        var columns = new ColumnMap(probe.Part.Name, new(), Array.ConvertAll(roles, role => role.Name));
        return new(layout, columns.With(probe.Kind, roles), () => new Rows(rows));
    }
}
