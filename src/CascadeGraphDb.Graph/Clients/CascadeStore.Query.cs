namespace CascadeGraphDb.Graph;

public sealed partial class CascadeStore
{
    /// <summary>Runs any Cypher as it is written. It may not be safe to repeat, so it is tried once.</summary>
    public Task<CypherResult> QueryAsync(
        string cypher,
        IReadOnlyDictionary<string, object?>? parameters = null,
        CancellationToken cancellation = default)
    {
        var request = new CypherRequest("query", cypher, CypherJson.Encode(new Values(parameters)), ReadOnly: false);
        return _session.Connection.RunOnceAsync(request, urgent: false, cancellation);
    }

    /// <summary>Runs a query of the pack, in this graph's names.</summary>
    public Task<CypherResult> QueryAsync(
        NamedQuery query,
        IReadOnlyDictionary<string, object?>? parameters = null,
        CancellationToken cancellation = default) =>
        _session.Connection.RunAsync(query.Request(Mapping, parameters), urgent: false, cancellation);
}
