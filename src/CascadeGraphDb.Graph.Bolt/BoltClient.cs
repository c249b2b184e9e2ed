using CascadeGraphDb.Engine;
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

    private readonly Neo4jServer _server;
    private readonly IDriver _driver;

    /// <summary>Shared by all sessions, so that each member of a cluster waits until it has our writes.</summary>
    private readonly IBookmarkManager _bookmarks = GraphDatabase.BookmarkManagerFactory.NewBookmarkManager();

    /// <summary>Prepares to talk to a server. Nothing is sent until a statement is run.</summary>
    /// <exception cref="InputException">The address is not one that the driver takes.</exception>
    public BoltClient(Neo4jServer server)
    {
        _server = server;
        IAuthToken login =
            server.Password is null ? AuthTokens.None : AuthTokens.Basic(server.UserName, server.Password);
        try
        {
            _driver = GraphDatabase.Driver(server.Address, login, config => config
                .WithFetchSize(Config.Infinite)
                .WithIpv6Enabled(server.Address.HostNameType == UriHostNameType.IPv6)
                .WithNotificationsDisabled()
                .WithTelemetryDisabled());
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            // The driver's message repeats the whole address, which may have a password after its question mark.
            throw new InputException(
                "A Bolt address starts with bolt:// or neo4j://, and only the second takes ?key=value after its host.");
        }
    }

    /// <inheritdoc/>
    public bool IsExclusive => false;

    /// <inheritdoc/>
    public async Task<CypherResult> RunAsync(CypherRequest request, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            // The driver takes no token. A statement that is given up on may still commit, as when a reply is lost.
            return await QueryAsync(request).WaitAsync(cancellation).ConfigureAwait(false);
        }
        catch (Exception exception) when (BoltErrors.Translate(exception, _server) is { } failure)
        {
            cancellation.ThrowIfCancellationRequested();
            throw failure;
        }
    }

    /// <summary>Closes the connections, without waiting long for a server that has stopped answering.</summary>
    public async ValueTask DisposeAsync() => await _driver.DisposeAsync().AsTask().WaitAsync(ClosingPatience)
        .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task<CypherResult> QueryAsync(CypherRequest request)
    {
        var parameters = (Dictionary<string, object?>)CypherJson.Decode(request.Parameters.Span)!;
        IAsyncSession session = _driver.AsyncSession(config => config
            .WithDatabase(_server.Database)
            .WithDefaultAccessMode(request.ReadOnly ? AccessMode.Read : AccessMode.Write)
            .WithBookmarkManager(_bookmarks));
        await using var closing = session.ConfigureAwait(false);
        IResultCursor cursor = await session.RunAsync(new Query(request.Statement, parameters)).ConfigureAwait(false);
        string[] columns = await cursor.KeysAsync().ConfigureAwait(false);
        List<IReadOnlyList<object?>> rows = [];
        while (await cursor.FetchAsync().ConfigureAwait(false))
        {
            rows.Add(Enumerable.Range(0, columns.Length).Select(at => BoltValues.Plain(cursor.Current[at])).ToList());
        }

        // The commit, with its bookmark or its error, comes after the last row.
        await cursor.ConsumeAsync().ConfigureAwait(false);
        return new CypherResult(columns, rows);
    }
}
