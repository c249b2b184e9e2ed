namespace CascadeGraphDb.Files;

/// <summary>What was recognised in a part. Finding it uses up nothing of the part.</summary>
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

    /// <summary>The number of columns in each row of a table with no header.</summary>
    public int? Width { get; init; }

    public string? Note { get; init; }
}
