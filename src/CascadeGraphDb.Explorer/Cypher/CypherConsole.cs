using System.Globalization;
using System.Text.Json;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Explorer;

/// <summary>A query's rows, or why it has none. A mistake in a query is an answer, not a failed request.</summary>
internal sealed record QueryAnswer(
    IReadOnlyList<string> Columns, IEnumerable<object?> Rows, bool IsTruncated = false, string? Refusal = null);

/// <summary>Runs the user's Cypher, which the store and the database keep from doing anything but read.</summary>
internal sealed class CypherConsole(CascadeStore? store, ExplorerOptions options, CancellationToken stopping)
{
    private const long LargestExact = (1L << 53) - 1;

    private readonly QueryOptions _limits =
        new() { ReadOnly = true, Timeout = options.QueryTimeout, MaxRows = options.MaxRows };

    /// <summary>The named queries, in this graph's names.</summary>
    public IEnumerable<object> NamedQueries() => NamedQuery.All.Select(query =>
        new { query.Name, query.Purpose, Text = store?.Mapping.Apply(query.Text) ?? query.Text, query.Parameters });

    /// <param name="body">JSON, with <c>cypher</c> and perhaps <c>parameters</c>.</param>
    public async Task<QueryAnswer> RunAsync(Stream body)
    {
        var (cypher, parameters) = await ReadAsync(body);
        if (store is null)
        {
            return Refused("Cypher needs a graph, and these stories come straight from files.");
        }

        try
        {
            CypherResult result = await store.QueryAsync(cypher, parameters, _limits, stopping);
            return new QueryAnswer(result.Columns, result.Rows.Select(ForJavaScript), result.IsTruncated);
        }
        catch (GraphException exception) when (exception.IsTimeout)
        {
            return Refused(string.Create(
                CultureInfo.InvariantCulture,
                $"The query was stopped after {options.QueryTimeout.TotalSeconds} seconds. "
                + $"Narrow it, or allow longer with ExplorerOptions.QueryTimeout."));
        }
        catch (Exception exception) when (exception is InputException
            or GraphException { Fault: GraphFault.Rejected or GraphFault.OutOfMemory or GraphFault.Blocked })
        {
            return Refused(exception.Message);
        }
    }

    /// <summary>A browser would round a long integer, such as a tweet's id, and JSON has no NaN.</summary>
    private static object? ForJavaScript(object? value) => value switch
    {
        long whole when whole is > LargestExact or < -LargestExact => whole.ToString(CultureInfo.InvariantCulture),
        double real when !double.IsFinite(real) => real.ToString(CultureInfo.InvariantCulture),
        IReadOnlyDictionary<string, object?> map =>
            map.ToDictionary(pair => pair.Key, pair => ForJavaScript(pair.Value)),
        IReadOnlyList<object?> list => list.Select(ForJavaScript),
        _ => value,
    };

    private async Task<(string Cypher, IReadOnlyDictionary<string, object?>? Parameters)> ReadAsync(Stream body)
    {
        using var bytes = new MemoryStream();
        await body.CopyToAsync(bytes, stopping);
        try
        {
            return CypherJson.Decode(bytes.ToArray()) is IReadOnlyDictionary<string, object?> request
                && request.GetValueOrDefault("cypher") is string cypher
                ? (cypher, request.GetValueOrDefault("parameters") as IReadOnlyDictionary<string, object?>)
                : throw new InputException("The request needs 'cypher'.");
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or FormatException)
        {
            throw new InputException("The request is not JSON.", exception);
        }
    }

    private QueryAnswer Refused(string reason) => new([], [], Refusal: options.Reword(reason));
}
