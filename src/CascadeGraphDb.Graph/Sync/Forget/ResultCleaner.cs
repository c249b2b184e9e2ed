namespace CascadeGraphDb.Graph;

/// <summary>After input is deleted, takes what came of it out of the results and the bookkeeping.</summary>
internal sealed class ResultCleaner(CascadeStore store, Session session)
{
    private static readonly TimeSpan LeasePause = TimeSpan.FromMilliseconds(250);

    /// <summary>Returns the compute that it took, or null for a graph with no results.</summary>
    public async Task<ComputeSummary?> CleanAsync(IReadOnlyList<string> users, CancellationToken cancellation)
    {
        var named = new Values { ["names"] = users };

        // Running workers then drop the friend lists that they keep in memory.
        await session.RunAsync("sync/changes/note-link-change", null, cancellation);
        ComputeSummary? computed = await session.CountAsync("sync/changes/count-states", null, cancellation) > 0
            ? await ComputeAsync(cancellation)
            : null;
        if (computed?.Failures.Count > 0 && users.Count > 0)
        {
            await session.RunOverAsync(
                "sync/forget/disown-results",
                computed.Failures.Select(failure => failure.StoryId),
                new Values(named) { ["cleared"] = session.Mapping.Cleared(OwnNames.StoryResults) },
                cancellation,
                cost: _ => 400);
            await ComputeAsync(cancellation);
        }

        named["error"] = "It failed with a message that was removed, since it may have named a forgotten user.";
        await session.RunAsync("sync/forget/clear-errors", named, cancellation);
        return computed;
    }

    /// <summary>A worker's run may have read the input before it was deleted, so this waits for its own turn.</summary>
    private async Task<ComputeSummary> ComputeAsync(CancellationToken cancellation)
    {
        StoreOptions options = session.Options;
        long start = options.Time.GetTimestamp();
        for (bool isFirst = true; ; isFirst = false)
        {
            try
            {
                return await store.ComputeAsync(new ComputeOptions { KeepOptions = true }, cancellation);
            }
            catch (GraphException exception) when (exception.Fault == GraphFault.LeaseHeld)
            {
                if (options.Time.GetElapsedTime(start) >= options.Timeout)
                {
                    throw new GraphException(
                        exception.Fault,
                        $"{exception.Message} The input is gone, but not yet its results. Repeat this to finish.");
                }

                (isFirst ? options.Warn : null)?.Invoke($"{exception.Message} Waiting for its run to end.");
                await Task.Delay(LeasePause, options.Time, cancellation);
            }
        }
    }
}
