namespace CascadeGraphDb.Graph;

/// <summary>
/// One pass over a shard, under its lease. Every step can be cut off, and is taken up by the next run.
/// </summary>
internal sealed class ComputeRun : IDisposable
{
    private readonly Session _session;
    private readonly Lease _lease;
    private readonly ComputeOptions _options;
    private readonly ResultSettings _settings;
    private readonly ChangeFinder _changes;
    private readonly NetworkPuller _puller;
    private readonly UserTotalsWriter _totals;
    private readonly RunTally _tally;

    private ComputeRun(Session session, Lease lease, ComputeOptions options, ResultSettings settings)
    {
        (_session, _lease, _options, _settings) = (session, lease, options, settings);
        _changes = new ChangeFinder(session);
        _puller = new NetworkPuller(session, options.Cache?.Friends ?? FriendList.NewCache(options.CachedLinks));
        _totals = new UserTotalsWriter(session, lease, options.Shard);
        _tally = new RunTally(settings, _puller.Ignored, session.Options.Progress);
    }

    /// <summary>
    /// Takes the lease, and records how the run went. Without <paramref name="found"/>, it looks for changes itself.
    /// </summary>
    public static async Task<ComputeSummary> RunAsync(
        Session session,
        ComputeOptions options,
        SettingsChoice choice,
        FoundStories? found,
        CancellationToken cancellation)
    {
        await using Lease lease = await Lease.TakeAsync(session, options.Shard, options.LeaseTime, cancellation);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, lease.Lost);
        using var run = new ComputeRun(session, lease, options, choice.Settings);
        var (log, summary) = (new RunLog(session, options.Shard), run._tally.Summary);
        if (choice.Warning is { } warning && !(options.Poll && options.KeepOptions))
        {
            session.Options.Warn?.Invoke(warning);
        }

        try
        {
            await log.StartAsync(stop.Token);
            await run.UpdateAsync(found, stop.Token);
            await log.FinishAsync(summary, options.EarlierError, stop.Token);
            return summary;
        }
        catch (OperationCanceledException) when (lease.Lost.IsCancellationRequested)
        {
            throw Lease.LostError;
        }
        catch (Exception exception) when (exception is not GraphException { Fault: GraphFault.LeaseHeld })
        {
            // After a lost lease, the record is the new holder's.
            string? error = exception is OperationCanceledException ? null : exception.Message;
            await log.AbandonAsync(error, summary, run._tally.Backlog);
            throw;
        }
    }

    public void Dispose() => _puller.Dispose();

    private async Task UpdateAsync(FoundStories? found, CancellationToken cancellation)
    {
        bool isNamed = _options.Stories.Count > 0;
        await ClearDeletedAsync(cancellation);
        if (found is null || isNamed)
        {
            await _changes.MarkRelinkedStoriesAsync(_options.Cache, cancellation);
        }

        if (!isNamed)
        {
            var recorded = new Values { ["options"] = _settings.ToJson() };
            await _session.RunAsync("sync/runs/record-options", recorded, cancellation);
        }

        found ??= await _changes.FindAsync(_options, _settings, cancellation);
        _tally.Start(found, isPoll: _options.Poll);
        Dictionary<string, Claim> claims = await ClaimAsync(found.Changed, _options.All || isNamed, cancellation);
        await GroupComputer.SweepAsync(_session, cancellation);
        await ComputeAsync(found.Changed.FindAll(story => claims.ContainsKey(story.Id)), claims, cancellation);
        await _totals.RefreshAsync(cancellation);
        await _lease.ThrowIfLostAsync(cancellation);
        _tally.Finish(found);
        _tally.Summary.HasNoActiveEdge = _tally.WroteNoActiveEdge && !_options.Poll
            && await _session.RunAsync("sync/runs/find-active-story", null, cancellation) is [];
    }

    private async Task ClearDeletedAsync(CancellationToken cancellation)
    {
        List<string> deleted = await _changes.FindDeletedAsync(_options.Shard, cancellation);
        if (deleted.Count > 0)
        {
            var anyOwner = new Values { ["owner"] = null };
            await _session.RunOverAsync("sync/write/unstage-stories", deleted, anyOwner, cancellation);
            await _session.RunOverAsync(
                "sync/changes/retire-deleted-stories", deleted, null, cancellation, cost: _ => 400);
            await _totals.RefreshAsync(cancellation);
            await _session.RunOverAsync("sync/changes/forget-stories", deleted, null, cancellation);
            _tally.Summary.StoriesDeleted = deleted.Count;
        }
    }

    /// <summary>
    /// Claims every story before it trusts or fetches any friend list. Claiming clears a story's changed mark, so a
    /// list from before that could hide a change.
    /// </summary>
    private async Task<Dictionary<string, Claim>> ClaimAsync(
        List<StoryRef> stories, bool force, CancellationToken cancellation)
    {
        Dictionary<string, Claim> claims = stories is [] ? [] : await Replanner.AroundAsync(
            _session, () => Claim.TakeAsync(_session, _lease, stories, _settings, force, cancellation), cancellation);
        _options.Cache?.CatchUp(await _changes.CountLinkChangesAsync(cancellation));

        // Both are ways to pick up an edit that no count shows.
        if (_options.Verify || claims.Values.Any(claim => claim.IsForced))
        {
            _options.Cache?.Friends.Clear();
        }

        return claims;
    }

    private Task ComputeAsync(List<StoryRef> stories, Dictionary<string, Claim> claims, CancellationToken cancellation)
    {
        var computer = new GroupComputer(_session, _lease, _puller, _settings, claims, _tally, _options.Cache);

        // While one lane waits for the database, another runs the engine.
        var lanes = new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Max(_options.Threads, _session.Options.Writers),
            CancellationToken = cancellation,
        };
        return Parallel.ForEachAsync(
            StoryRef.InGroups(stories), lanes, async (group, stop) => await computer.ComputeAsync(group, stop));
    }
}
