namespace CascadeGraphDb.Graph;

/// <summary>What a store has asked of its graph so far.</summary>
/// <param name="Statements">The statements sent, retries included.</param>
/// <param name="Waiting">The time for which at least one of them was under way.</param>
/// <param name="LargestRequestBytes">The size of the largest, with its parameters.</param>
public readonly record struct GraphTraffic(int Statements, TimeSpan Waiting, int LargestRequestBytes);

/// <summary>Counts and times statements, and writes each to the trace. Logins never pass through here.</summary>
internal sealed class StatementLog(Stream? trace, TimeProvider time)
{
    private readonly Lock _lock = new();
    private int _underWay;
    private long _busySince;

    public GraphTraffic Traffic { get; private set; }

    public async Task<CypherResult> RecordAsync(CypherRequest request, Func<Task<CypherResult>> send)
    {
        long start = time.GetTimestamp();
        lock (_lock)
        {
            _busySince = _underWay++ == 0 ? start : _busySince;
        }

        try
        {
            CypherResult result = await send();
            Finish(request, start, result.Rows.Count, error: null);
            return result;
        }
        catch (Exception exception) when (exception is GraphException or OperationCanceledException)
        {
            Finish(request, start, rows: 0, exception.Message);
            throw;
        }
    }

    private void Finish(CypherRequest request, long start, int rows, string? error)
    {
        lock (_lock)
        {
            Traffic = new GraphTraffic(
                Traffic.Statements + 1,
                Traffic.Waiting + (--_underWay == 0 ? time.GetElapsedTime(_busySince) : TimeSpan.Zero),
                Math.Max(Traffic.LargestRequestBytes, request.Statement.Length + request.Parameters.Length));
            if (trace is null)
            {
                return;
            }

            var line = new Values
            {
                ["name"] = request.Name,
                ["statement"] = request.Statement,
                ["parameters"] = request.Parameters,
                ["rows"] = rows,
                ["milliseconds"] = Math.Round(time.GetElapsedTime(start).TotalMilliseconds, 3),
            };
            if (error is not null)
            {
                line["error"] = error;
            }

            trace.Write(CypherJson.Encode(line).Span);
            trace.WriteByte((byte)'\n');
            trace.Flush();
        }
    }
}
