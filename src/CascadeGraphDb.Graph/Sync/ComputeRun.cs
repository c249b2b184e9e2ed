namespace CascadeGraphDb.Graph;

/// <summary>
/// One pass over a shard, under its lease. Every step can be cut off, and is taken up by the next run.
/// </summary>
internal sealed class ComputeRun(Session session, Lease lease, ComputeOptions options) : IDisposable
{
    private readonly ChangeFinder _changes = new(session);
    private readonly NetworkPuller _puller = new(session, options.CachedLinks);
    private readonly UserTotalsWriter _totals = new(session, lease, options.Shard);
    private readonly ResultSettings _settings = ResultSettings.Of(options.Cascades, options.Influence);
    private readonly Values _owner = new() { ["owner"] = lease.Owner };

    /// <summary>The stories that this run has found and not yet looked at.</summary>
    private int _backlog;

    private ComputeSummary Summary => field ??= new ComputeSummary(_puller.Ignored);

    /// <summary>
    /// Takes the lease, brings the named stories or else all changed ones up to date, and records how it went.
    /// </summary>
    public static async Task<ComputeSummary> RunAsync(
        Session session, ComputeOptions options, List<Candidate>? named, CancellationToken cancellation)
    {
        await using Lease lease = await Lease.TakeAsync(session, options.Shard, options.LeaseTime, cancellation);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, lease.Lost);
        using var run = new ComputeRun(session, lease, options);
        var log = new RunLog(session, options.Shard);
        try
        {
            await log.StartAsync(stop.Token);
            await run.UpdateAsync(named, stop.Token);
            await log.FinishAsync(run.Summary, options.EarlierError, stop.Token);
            return run.Summary;
        }
        catch (OperationCanceledException) when (lease.Lost.IsCancellationRequested)
        {
            throw Lease.LostError;
        }
        catch (Exception exception) when (exception is not GraphException { Fault: GraphFault.LeaseHeld })
        {
            // After a lost lease, the record is the new holder's.
            string? error = exception is OperationCanceledException ? null : exception.Message;
            await log.AbandonAsync(error, run.Summary, run._backlog);
            throw;
        }
    }

    public void Dispose() => _puller.Dispose();

    private async Task UpdateAsync(List<Candidate>? named, CancellationToken cancellation)
    {
        await ClearDeletedAsync(cancellation);
        await _changes.MarkRelinkedStoriesAsync(cancellation);
        List<Candidate>? candidates = named;
        if (candidates is null)
        {
            var recorded = new Values { ["options"] = _settings.ToJson() };
            await session.RunAsync("sync/runs/record-options", recorded, cancellation);
            (candidates, Summary.Ignored.StoriesWithoutId) =
                await _changes.FindAsync(options.All || options.Verify, _settings, cancellation);
        }

        List<StoryRef> stories = Admit(candidates);
        _backlog = stories.Count;

        // All are claimed before any friend is cached, so no list is older than the mark that a claim wipes.
        Dictionary<string, Claim> claims = await ClaimAsync(stories, options.All || named is not null, cancellation);
        await GroupComputer.SweepAsync(session, cancellation);
        await ComputeAsync(stories.FindAll(story => claims.ContainsKey(story.Id)), claims, cancellation);
        await _totals.RefreshAsync(cancellation);
        await lease.ThrowIfLostAsync(cancellation);

        int all = named?.Count ?? await _changes.CountStoriesAsync(options.Shard, cancellation);
        Summary.StoriesUnchanged = Math.Max(0, all - Summary.StoriesComputed - Summary.Failures.Count);
        Summary.FailureList.Sort((left, right) => string.CompareOrdinal(left.StoryId, right.StoryId));
    }

    /// <summary>This shard's stories, less those that cannot be written without harm.</summary>
    private List<StoryRef> Admit(List<Candidate> candidates)
    {
        List<StoryRef> stories = [];
        var own = candidates.Where(found => options.Shard.Contains(found.Story.Id));
        foreach (var namesakes in own.GroupBy(found => found.Story.Id))
        {
            var (story, clashes) = namesakes.First();
            if (namesakes.Count() > 1)
            {
                Summary.FailureList.Add(new(story.Id, "Two stories have this id, one as text and one as an integer."));
            }
            else if (clashes.Count > 0)
            {
                var properties = clashes.Select(name => $"{session.Mapping.StoryLabel}.{name}");
                Summary.FailureList.Add(new(story.Id, ClashCheck.Message(properties)));
            }
            else
            {
                stories.Add(story);
            }
        }

        return stories;
    }

    private async Task ClearDeletedAsync(CancellationToken cancellation)
    {
        List<string> deleted = await _changes.FindDeletedAsync(options.Shard, cancellation);
        if (deleted.Count > 0)
        {
            await session.RunOverAsync("sync/write/unstage-stories", deleted, new() { ["owner"] = null }, cancellation);
            await session.RunOverAsync(
                "sync/changes/retire-deleted-stories", deleted, null, cancellation, cost: _ => 400);
            await _totals.RefreshAsync(cancellation);
            await session.RunOverAsync("sync/changes/forget-stories", deleted, null, cancellation);
            Summary.StoriesDeleted = deleted.Count;
        }
    }

    private async Task<Dictionary<string, Claim>> ClaimAsync(
        List<StoryRef> stories, bool force, CancellationToken cancellation)
    {
        Rows rows = await session.RunOverAsync(
            "sync/changes/claim-stories",
            stories.Select(story => story.Key),
            new Values(_owner) { ["options"] = _settings.ToJson(), ["force"] = force },
            cancellation,
            cost: _ => 10);
        var interrupted = rows.Where(row => row[3] is true).Select(row => Values.IdText(row[0]));
        await session.RunOverAsync("sync/write/unstage-stories", interrupted, _owner, cancellation, cost: _ => 100);
        return rows.DistinctBy(row => row[0])
            .ToDictionary(row => Values.IdText(row[0])!, row => new Claim(row[1] as string, Values.Whole(row[2])));
    }

    private Task ComputeAsync(List<StoryRef> stories, Dictionary<string, Claim> claims, CancellationToken cancellation)
    {
        var computer = new GroupComputer(session, lease, _puller, _settings, claims, Summary);
        long total = stories.Sum(story => story.Votes + 1L), done = 0;
        _backlog = stories.Count;

        // While one lane waits for the database, another runs the engine.
        var lanes = new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Max(options.Threads, session.Options.Writers),
            CancellationToken = cancellation,
        };
        return Parallel.ForEachAsync(StoryRef.InGroups(stories), lanes, async (group, stop) =>
        {
            await computer.ComputeAsync(group, stop);
            Interlocked.Add(ref _backlog, -group.Count);
            long reached = Interlocked.Add(ref done, group.Sum(story => story.Votes + 1L));
            session.Options.Progress?.Invoke("Computing stories", reached, total);
        });
    }
}
