using Polly;
using Polly.Retry;

namespace CascadeGraphDb.Graph;

/// <summary>Puts retries, a time-out, a limit on concurrent writes and the trace around any client.</summary>
internal sealed class Connection : IDisposable
{
    private static readonly TimeSpan LongestRetryDelay = TimeSpan.FromSeconds(30);

    private readonly ICypherClient _client;
    private readonly ResiliencePipeline _retry;
    private readonly SemaphoreSlim _turns;
    private volatile bool _hasAnswered;

    public Connection(ICypherClient client, StoreOptions options)
    {
        (_client, Options) = (client, options);
        Log = new StatementLog(options.Trace, options.Time);
        _turns = new SemaphoreSlim(client.IsExclusive ? 1 : options.Writers);
        var builder = new ResiliencePipelineBuilder { TimeProvider = options.Time };
        _retry = options.Retries == 0 ? ResiliencePipeline.Empty : builder
            .AddRetry(new RetryStrategyOptions
            {
                MaxRetryAttempts = options.Retries,
                Delay = options.RetryDelay,
                MaxDelay = LongestRetryDelay,
                BackoffType = DelayBackoffType.Exponential,
                UseJitter = true,
                ShouldHandle = attempt =>
                    ValueTask.FromResult(IsWorthRetrying(attempt.Outcome.Exception, attempt.AttemptNumber)),
                OnRetry = retry =>
                {
                    options.Warn?.Invoke($"{retry.Outcome.Exception!.Message.TrimEnd('.')}. Trying again.");
                    return default;
                },
            })
            .Build();
    }

    public StoreOptions Options { get; }

    public StatementLog Log { get; }

    public bool IsExclusive => _client.IsExclusive;

    public bool IsEmbedded => _client is EmbeddedClient;

    /// <summary>For statements that are safe to send twice, as all of ours are.</summary>
    /// <param name="request">The statement.</param>
    /// <param name="urgent">Whether it goes ahead of waiting writes, as a lease's renewal must.</param>
    /// <param name="cancellation">Stops the waiting.</param>
    public async Task<CypherResult> RunAsync(CypherRequest request, bool urgent, CancellationToken cancellation) =>
        await _retry.ExecuteAsync(
            async token => await RunOnceAsync(request, urgent, token), cancellation);

    public async Task<CypherResult> RunOnceAsync(CypherRequest request, bool urgent, CancellationToken cancellation)
    {
        SemaphoreSlim? turns = IsExclusive || !(request.ReadOnly || urgent) ? _turns : null;
        await (turns?.WaitAsync(cancellation) ?? Task.CompletedTask);
        try
        {
            CypherResult result = await Log.RecordAsync(request, () => SendAsync(request, cancellation));
            _hasAnswered = true;
            return result;
        }
        finally
        {
            turns?.Release();
        }
    }

    /// <inheritdoc cref="ICypherClient.PurgeAsync"/>
    public Task<bool> PurgeAsync(CancellationToken cancellation) => _client.PurgeAsync(cancellation);

    public void Dispose() => _turns.Dispose();

    private async Task<CypherResult> SendAsync(CypherRequest request, CancellationToken cancellation)
    {
        TimeSpan limit = request.Timeout ?? Options.Timeout;
        using var clock = new CancellationTokenSource(limit, Options.Time);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(clock.Token, cancellation);
        try
        {
            return (await _client.RunAsync(request with { Timeout = limit }, either.Token)).CutTo(request.MaxRows);
        }
        catch (OperationCanceledException) when (clock.IsCancellationRequested && !cancellation.IsCancellationRequested)
        {
            string advice = request.Timeout is null ? "; StoreOptions.Timeout allows longer" : "";
            throw new GraphException(
                GraphFault.Unavailable, $"The graph did not answer within {limit.TotalSeconds} seconds{advice}.")
            {
                IsTimeout = true,
            };
        }
    }

    private bool IsWorthRetrying(Exception? failure, int attempt) => failure switch
    {
        // One more try gets past a connection that went dead. A statement that is too slow would only be so again.
        GraphException { IsTimeout: true } => attempt == 0,

        // A server that has never answered is more often a wrong address than a restart, so it gets fewer tries.
        GraphException { Fault: GraphFault.Unavailable or GraphFault.Transient } => _hasAnswered || attempt < 4,
        _ => false,
    };
}
