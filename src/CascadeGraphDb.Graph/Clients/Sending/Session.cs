using System.Collections.Concurrent;

namespace CascadeGraphDb.Graph;

/// <summary>Runs our statements by name, in one graph's mapping and in batches that the database can take.</summary>
internal sealed class Session(Connection connection, GraphMapping mapping)
{
    /// <summary>
    /// A batch has at most one row or item for this many of its bytes, since short rows can cost much.
    /// </summary>
    public const int BytesPerItem = 50;

    private readonly ConcurrentDictionary<string, Statement> _statements = [];
    private volatile int _batchBytes = connection.Options.BatchBytes;

    public Connection Connection { get; } = connection;

    public GraphMapping Mapping { get; } = mapping;

    public StoreOptions Options => Connection.Options;

    public int BatchBytes => _batchBytes;

    public int BatchItems => Math.Max(1, _batchBytes / BytesPerItem);

    public async Task<Rows> RunAsync(
        string name, Values? parameters, CancellationToken cancellation, bool urgent = false)
    {
        Statement statement = _statements.GetOrAdd(name, Statement.Load, Mapping);
        CypherRequest request = new(name, statement.Compact, CypherJson.Encode(parameters ?? []), statement.ReadOnly);
        return (await Connection.RunAsync(request, urgent, cancellation)).Rows;
    }

    /// <summary>For a statement that returns one count.</summary>
    public async Task<int> CountAsync(string name, Values? parameters, CancellationToken cancellation) =>
        await RunAsync(name, parameters, cancellation) is [[var count]] ? Values.Whole(count) : 0;

    /// <summary>Runs a statement over <c>$rows</c> in batches, and gathers what they return.</summary>
    /// <param name="name">The statement.</param>
    /// <param name="rows">Cypher values, or JSON.</param>
    /// <param name="parameters">Any other parameters.</param>
    /// <param name="cancellation">Stops the waiting.</param>
    /// <param name="cost">How many items a row counts as, by its index. The default is 1.</param>
    public async Task<Rows> RunOverAsync(
        string name,
        IEnumerable<object?> rows,
        Values? parameters,
        CancellationToken cancellation,
        Func<int, int>? cost = null)
    {
        List<IReadOnlyList<object?>> returned = [];
        List<ReadOnlyMemory<byte>> batch = [];
        long bytes = 0, items = 0;
        foreach (var (index, row) in rows.Index())
        {
            int rowCost = cost?.Invoke(index) ?? 1;
            if (batch.Count > 0 && (bytes >= BatchBytes || items + rowCost > BatchItems))
            {
                await SendAsync();
            }

            batch.Add(row is ReadOnlyMemory<byte> json ? json : CypherJson.Encode(row));
            (bytes, items) = (bytes + batch[^1].Length, items + rowCost);
        }

        await SendAsync();
        return returned;

        async Task SendAsync()
        {
            await HalvingAsync(0, batch.Count, async (start, count) => returned.AddRange(await RunAsync(
                name, new Values(parameters) { ["rows"] = batch.GetRange(start, count) }, cancellation)));
            batch.Clear();
            (bytes, items) = (0, 0);
        }
    }

    /// <summary>
    /// Repeats a statement that handles <c>$limit</c> nodes and returns how many, until none are left.
    /// </summary>
    public async Task<long> RunToEndAsync(string name, int limit, Values? parameters, CancellationToken cancellation)
    {
        for (long total = 0; ;)
        {
            try
            {
                int done = await CountAsync(name, new Values(parameters) { ["limit"] = limit }, cancellation);
                total += done;
                if (done < limit)
                {
                    return total;
                }
            }
            catch (GraphException exception) when (exception.Fault == GraphFault.OutOfMemory && limit > 1)
            {
                limit /= 2;
            }
        }
    }

    /// <summary>
    /// Sends a range of items in order. The same batch would run out of memory again, so it is halved.
    /// </summary>
    public async Task HalvingAsync(int start, int count, Func<int, int, Task> send)
    {
        bool shrunk = false;
        for (int size = count, end = start + count; start < end;)
        {
            size = Math.Min(size, end - start);
            try
            {
                await send(start, size);
                start += size;
            }
            catch (GraphException exception) when (exception.Fault == GraphFault.OutOfMemory && size > 1)
            {
                size /= 2;
                if (!shrunk)
                {
                    // The floor keeps one story that never fits from slowing the rest to a crawl.
                    (_batchBytes, shrunk) = (Math.Max(_batchBytes / 2, (Options.BatchBytes / 32) + 1), true);
                    Options.Warn?.Invoke("The database ran out of memory. Going on with smaller batches.");
                }
            }
        }
    }
}
