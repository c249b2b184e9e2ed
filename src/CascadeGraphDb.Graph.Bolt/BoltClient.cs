using Neo4j.Driver;

namespace CascadeGraphDb.Graph.Bolt;

/// <summary>
/// Talks to Neo4j through Neo4j.Driver, at a <c>bolt://</c> or <c>neo4j://</c> address or one of their <c>+s</c> and
/// <c>+ssc</c> forms. Statements are auto-commit queries, which the driver never repeats: its managed retry would
/// multiply the store's own, and would send a batch that ran out of memory again unchanged.
/// </summary>
public sealed class BoltClient : ICypherClient
{
    private static readonly TimeSpan ClosingPatience = TimeSpan.FromSeconds(5);

    private readonly string _database;
    private readonly IDriver _driver;

    /// <summary>Null where the driver is the caller's.</summary>
    private readonly OwnDriver? _own;

    /// <summary>Shared by all sessions, so that each member of a cluster waits until it has our writes.</summary>
    private readonly IBookmarkManager _bookmarks = GraphDatabase.BookmarkManagerFactory.NewBookmarkManager();

    /// <summary>Prepares to talk to a server. Nothing is sent until a statement is run.</summary>
    /// <exception cref="Engine.InputException">The address is not one that the driver takes.</exception>
    public BoltClient(Neo4jServer server)
    {
        _own = new OwnDriver(server);
        (_driver, _database) = (_own.Driver, server.Database);
    }

    private BoltClient(IDriver driver, string database) => (_driver, _database) = (driver, database);

    /// <inheritdoc/>
    public bool IsExclusive => false;

    /// <summary>Talks to a database through the caller's own driver, which is not disposed of.</summary>
    public static BoltClient Using(IDriver driver, string database = "neo4j") => new(driver, database);

    /// <inheritdoc/>
    public async Task<CypherResult> RunAsync(CypherRequest request, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            // The driver takes no token. A statement that is given up on runs on, until its time-out at most.
            return await QueryAsync(request).WaitAsync(cancellation).ConfigureAwait(false);
        }
        catch (Exception exception) when (BoltErrors.Translate(exception, _own?.Server) is { } failure)
        {
            cancellation.ThrowIfCancellationRequested();
            throw failure.Code is null && _own?.TakeRefusal() is { } refusal
                ? BoltErrors.Translate(refusal, _own.Server)!
                : failure;
        }
    }

    /// <summary>Closes its own connections, without waiting long for a server that has stopped answering.</summary>
    public async ValueTask DisposeAsync() =>
        await (_own?.Driver.DisposeAsync().AsTask() ?? Task.CompletedTask).WaitAsync(ClosingPatience)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task<CypherResult> QueryAsync(CypherRequest request)
    {
        var parameters = (Dictionary<string, object?>)CypherJson.Decode(request.Parameters.Span)!;
        var query = new Query(request.Statement, parameters);
        IAsyncSession session = _driver.AsyncSession(config => config
            .WithDatabase(_database)
            .WithDefaultAccessMode(request.ReadOnly || request.EnforceReadOnly ? AccessMode.Read : AccessMode.Write)
            .WithFetchSize(request.MaxRows + 1L ?? Config.Infinite)
            .WithBookmarkManager(_bookmarks));
        await using var closing = session.ConfigureAwait(false);
        IResultCursor cursor =
            await session.RunAsync(query, config => config.WithTimeout(request.Timeout)).ConfigureAwait(false);
        string[] columns = await cursor.KeysAsync().ConfigureAwait(false);
        List<IReadOnlyList<object?>> rows = [];
        while (!(rows.Count > request.MaxRows) && await cursor.FetchAsync().ConfigureAwait(false))
        {
            rows.Add(Enumerable.Range(0, columns.Length).Select(at => BoltValues.Plain(cursor.Current[at])).ToList());
        }

        // The commit, with its bookmark or its error, comes after the last row.
        IResultSummary summary = await cursor.ConsumeAsync().ConfigureAwait(false);
        return new CypherResult(columns, rows)
        {
            Changes = request.CountChanges ? BoltValues.ChangesOf(summary.Counters) : null,
        };
    }
}
