namespace CascadeGraphDb.Graph;

/// <summary>Limits on one query.</summary>
public sealed record QueryOptions
{
    /// <summary>
    /// Whether it may only read the graph. The database enforces that, and what a database's read mode still allows,
    /// such as <c>LOAD CSV</c> and most procedures, is refused before it is sent.
    /// </summary>
    public bool ReadOnly { get; init; }

    /// <summary>How long it may take. Null, the default, leaves that to <see cref="StoreOptions.Timeout"/>.</summary>
    public TimeSpan? Timeout { get; init => field = value is { } time ? StoreOptions.CheckTimeout(time) : null; }

    /// <summary>The most rows to return; see <see cref="CypherResult.IsTruncated"/>. The default is all.</summary>
    public int? MaxRows { get; init => field = value is { } rows ? StoreOptions.Positive(rows, "rows") : null; }
}
