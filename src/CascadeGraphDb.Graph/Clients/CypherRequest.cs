namespace CascadeGraphDb.Graph;

/// <summary>A statement to run.</summary>
/// <param name="Name">What traces call it.</param>
/// <param name="Statement">The Cypher.</param>
/// <param name="Parameters">A JSON object on one line, in UTF-8. Every float has a point or an exponent.</param>
/// <param name="ReadOnly">Whether any member of a cluster may answer it.</param>
public sealed record CypherRequest(string Name, string Statement, ReadOnlyMemory<byte> Parameters, bool ReadOnly)
{
    /// <summary>How long the database may work on it. The caller stops waiting then, too.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>The most rows that are wanted. A client may stop reading after one more than that.</summary>
    public int? MaxRows { get; init; }

    /// <summary>Whether the database itself must refuse to write, because the statement is not trusted.</summary>
    public bool EnforceReadOnly { get; init; }

    /// <summary>Whether <see cref="CypherResult.Changes"/> is wanted.</summary>
    public bool CountChanges { get; init; }
}
