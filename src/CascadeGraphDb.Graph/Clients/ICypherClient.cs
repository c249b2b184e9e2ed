namespace CascadeGraphDb.Graph;

/// <summary>
/// Runs one statement as one transaction, once. Retries, time-outs and tracing are layered on top, the same for every
/// client. Whatever goes wrong is thrown as a <see cref="GraphException"/>.
/// </summary>
public interface ICypherClient : IAsyncDisposable
{
    /// <summary>Whether this client alone has the database, and runs one statement at a time.</summary>
    bool IsExclusive { get; }

    /// <summary>Runs a statement, and reads its whole result.</summary>
    Task<CypherResult> RunAsync(CypherRequest request, CancellationToken cancellation);
}

/// <summary>A statement to run.</summary>
/// <param name="Name">What traces call it.</param>
/// <param name="Statement">The Cypher.</param>
/// <param name="Parameters">A JSON object on one line, in UTF-8. Every float has a point or an exponent.</param>
/// <param name="ReadOnly">Whether any member of a cluster may answer it.</param>
public sealed record CypherRequest(string Name, string Statement, ReadOnlyMemory<byte> Parameters, bool ReadOnly);

/// <summary>
/// A statement's rows. A value is null, a bool, long, double or string, or a list or map of values. Times are ISO text,
/// and nodes and relationships are maps with their <c>properties</c>.
/// </summary>
/// <param name="Columns">The names of the columns.</param>
/// <param name="Rows">For each row, a value for each column.</param>
public sealed record CypherResult(IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<object?>> Rows);
