namespace CascadeGraphDb.Graph;

/// <summary>
/// Keeps other workers off a shard for as long as it is renewed. Times are the database's, so clocks may differ.
/// </summary>
internal sealed class Lease : IAsyncDisposable
{
    private static readonly TimeSpan ReleasePatience = TimeSpan.FromSeconds(5);

    private readonly Session _session;
    private readonly Values _parameters;
    private readonly CancellationTokenSource _ended = new();
    private readonly CancellationTokenSource _lost = new();
    private Task _renewing = Task.CompletedTask;

    private Lease(Session session, Shard shard, TimeSpan time)
    {
        _session = session;
        _parameters = new Values
        {
            ["owner"] = Owner,
            ["shard"] = shard.ToString(),
            ["shards"] = shard.Count,
            ["millis"] = (long)time.TotalMilliseconds,
        };
    }

    /// <summary>Names the machine, the process and this run.</summary>
    public string Owner { get; } = LeaseOwners.Begin();

    /// <summary>Fires when another worker has taken over.</summary>
    public CancellationToken Lost => _lost.Token;

    public static GraphException LostError =>
        new(GraphFault.LeaseHeld, "This worker lost its lease to another, and stopped writing.");

    /// <summary>Waits out a lease that is not being renewed, and refuses one that is.</summary>
    public static async Task<Lease> TakeAsync(
        Session session, Shard shard, TimeSpan time, CancellationToken cancellation)
    {
        var lease = new Lease(session, shard, time);
        try
        {
            await lease.WaitForTurnAsync(time, cancellation);
        }
        catch
        {
            LeaseOwners.End(lease.Owner);
            throw;
        }

        lease._renewing = lease.KeepRenewingAsync(time / 4);
        return lease;
    }

    public async Task ThrowIfLostAsync(CancellationToken cancellation)
    {
        if (await _session.RunAsync("sync/lease/renew", _parameters, cancellation, urgent: true) is not [[> 0L]])
        {
            throw LostError;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _ended.CancelAsync();
        await _renewing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        // If this fails, the lease runs out by itself.
        using var patience = new CancellationTokenSource(ReleasePatience);
        await ((Task)_session.RunAsync("sync/lease/release", _parameters, patience.Token, urgent: true))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        LeaseOwners.End(Owner);
        _ended.Dispose();
        _lost.Dispose();
    }

    private static bool EndsSoon(object? millisLeft, TimeSpan time) => millisLeft as long? < 2 * time.TotalMilliseconds;

    private async Task WaitForTurnAsync(TimeSpan time, CancellationToken cancellation)
    {
        List<string> dead = [];
        Dictionary<string, object?> firstSeen = [];
        while (await TryTakeAsync(dead, cancellation) is [IReadOnlyList<object?> holder, ..])
        {
            var (owner, until) = ($"{holder[0]}", holder[2]);
            if (!dead.Contains(owner) && LeaseOwners.HasEnded(owner, _session.Connection))
            {
                dead.Add(owner);
                continue;
            }

            // Nothing can renew a lease in a database that we alone have open, so there is nothing to wait and see.
            bool isNew = firstSeen.TryAdd(owner, until);
            if (_session.Connection.IsExclusive || !Equals(firstSeen[owner], until) || !EndsSoon(holder[3], time))
            {
                throw new GraphException(
                    GraphFault.LeaseHeld, $"Another worker ({owner}) holds the lease on shard {holder[1]}.");
            }

            if (isNew)
            {
                _session.Options.Warn?.Invoke(
                    $"Waiting to see whether {owner}, which holds the lease on shard {holder[1]}, is alive.");
            }

            await Task.Delay(time / 30, _session.Options.Time, cancellation);
        }
    }

    private async Task<IReadOnlyList<object?>> TryTakeAsync(List<string> dead, CancellationToken cancellation) =>
        await _session.RunAsync("sync/lease/take", new Values(_parameters) { ["dead"] = dead }, cancellation)
            is [[var holders], ..]
            ? Values.List(holders)
            : throw new GraphException(GraphFault.Rejected, "The graph was uninstalled during this run.");

    private async Task KeepRenewingAsync(TimeSpan interval)
    {
        while (true)
        {
            await Task.Delay(interval, _session.Options.Time, _ended.Token);
            try
            {
                await ThrowIfLostAsync(_ended.Token);
            }
            catch (GraphException exception) when (exception.Fault == GraphFault.LeaseHeld)
            {
                await _lost.CancelAsync();
                return;
            }
            catch (GraphException)
            {
                // The run meets the same trouble and reports it. If it passes, the next renewal may too.
            }
        }
    }
}
