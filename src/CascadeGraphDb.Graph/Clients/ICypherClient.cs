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

    /// <summary>
    /// Rewrites the database's files so that nothing deleted is left in them. False, the default, says that the files
    /// are not this client's to rewrite, as a server's are not.
    /// </summary>
    Task<bool> PurgeAsync(CancellationToken cancellation) => Task.FromResult(false);
}
