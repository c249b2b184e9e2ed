namespace CascadeGraphDb.Graph;

/// <summary>
/// A statement's rows. A value is null, a bool, long, double or string, or a list or map of values. Times are ISO text,
/// and nodes and relationships are maps with their <c>properties</c>.
/// </summary>
/// <param name="Columns">The names of the columns.</param>
/// <param name="Rows">For each row, a value for each column.</param>
public sealed record CypherResult(IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<object?>> Rows)
{
    /// <summary>What the statement changed, or null where that was not counted.</summary>
    public GraphChanges? Changes { get; init; }

    /// <summary>Whether there were more rows than <see cref="CypherRequest.MaxRows"/>.</summary>
    public bool IsTruncated { get; init; }

    internal CypherResult CutTo(int? maxRows) =>
        Rows.Count > maxRows ? this with { Rows = [.. Rows.Take(maxRows.Value)], IsTruncated = true } : this;
}
