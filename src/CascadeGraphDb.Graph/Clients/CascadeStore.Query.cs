namespace CascadeGraphDb.Graph;

public sealed partial class CascadeStore
{
    /// <summary>Runs any Cypher as it is written. It may not be safe to repeat, so it is tried once.</summary>
    public Task<CypherResult> QueryAsync(
        string cypher,
        IReadOnlyDictionary<string, object?>? parameters = null,
        CancellationToken cancellation = default) =>
        QueryAsync(cypher, parameters, new QueryOptions(), cancellation);

    /// <summary>Runs any Cypher within limits. It may not be safe to repeat, so it is tried once.</summary>
    public async Task<CypherResult> QueryAsync(
        string cypher,
        IReadOnlyDictionary<string, object?>? parameters,
        QueryOptions options,
        CancellationToken cancellation = default)
    {
        if (options.ReadOnly)
        {
            ReadOnlyGuard.Check(cypher);
        }

        var request = new CypherRequest("query", cypher, CypherJson.Encode(new Values(parameters)), options.ReadOnly)
        {
            Timeout = options.Timeout,
            MaxRows = options.MaxRows,
            EnforceReadOnly = options.ReadOnly,
            CountChanges = !options.ReadOnly,
        };
        return await _session.Connection.RunOnceAsync(request, urgent: false, cancellation);
    }

    /// <summary>Runs a query of the pack, in this graph's names.</summary>
    public Task<CypherResult> QueryAsync(
        NamedQuery query,
        IReadOnlyDictionary<string, object?>? parameters = null,
        CancellationToken cancellation = default) =>
        QueryAsync(query, parameters, new QueryOptions(), cancellation);

    /// <summary>Runs a query of the pack within limits, in this graph's names.</summary>
    public Task<CypherResult> QueryAsync(
        NamedQuery query,
        IReadOnlyDictionary<string, object?>? parameters,
        QueryOptions options,
        CancellationToken cancellation = default) =>
        _session.Connection.RunAsync(
            query.Request(Mapping, parameters) with { Timeout = options.Timeout, MaxRows = options.MaxRows },
            urgent: false,
            cancellation);
}
