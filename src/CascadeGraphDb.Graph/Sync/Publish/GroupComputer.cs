using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Takes a group of claimed stories from the graph, through the engine, and back: pull, compare, write, sweep.
/// A failure is narrowed down by halves to the stories that cause it, so that the others go on.
/// </summary>
internal sealed class GroupComputer(
    Session session,
    Lease lease,
    NetworkPuller puller,
    ResultSettings settings,
    Dictionary<string, Claim> claims,
    RunTally tally,
    ComputeCache? cache)
{
    private const int SweptAtOnce = 2000;

    private readonly Values _owner = new() { ["owner"] = lease.Owner };

    public static Task SweepAsync(Session session, CancellationToken cancellation) =>
        session.RunToEndAsync("sync/write/sweep-retired", SweptAtOnce, null, cancellation);

    public Task ComputeAsync(List<StoryRef> stories, CancellationToken cancellation) =>
        ComputeAsync(stories, isRetry: false, cancellation);

    private static bool IsOfOneStory(Exception exception) => exception is InputException or OutOfMemoryException
        or GraphException { Fault: GraphFault.Rejected or GraphFault.OutOfMemory }
        or GraphException { IsTimeout: true };

    private async Task ComputeAsync(List<StoryRef> stories, bool isRetry, CancellationToken cancellation)
    {
        Dictionary<string, SentStory> unconfirmed = [];
        Exception? failure = null;
        try
        {
            await (isRetry ? UnstageAsync(stories, cancellation) : Task.CompletedTask);
            await WriteAsync(stories, isRetry, unconfirmed, cancellation);
        }
        catch (Exception exception) when (IsOfOneStory(exception))
        {
            failure = exception;
        }

        await ConfirmAsync(unconfirmed, cancellation);
        if (stories.FindAll(story => tally.IsOpen(story.Id)) is not [_, ..] open)
        {
            return;
        }

        await lease.ThrowIfLostAsync(cancellation);
        if (stories is [var story] && (isRetry || failure is InputException or GraphException { IsTimeout: true }))
        {
            string error = failure?.Message ?? "Its results were changed by something else during the run.";
            await FailAsync(story, error, cancellation);
            return;
        }

        foreach (StoryRef[] half in open.Chunk((open.Count + 1) / 2))
        {
            await ComputeAsync([.. half], isRetry: true, cancellation);
        }
    }

    private async Task WriteAsync(
        List<StoryRef> stories, bool isRetry, Dictionary<string, SentStory> unconfirmed, CancellationToken cancellation)
    {
        var (network, userKeys) = await puller.PullAsync(stories, cancellation);
        foreach (var (story, id) in network.StoryIds.Index())
        {
            tally.Pulled(id, network.ParentCountsOf(story));
        }

        var planner = new ChangePlanner(session, network, settings, claims) { IsRetry = isRetry, Cache = cache };
        using var writer = new ResultWriter(session, _owner, userKeys, Confirm) { AlwaysStages = isRetry };
        bool retires = false;
        await foreach (StoryChange change in planner.PlanAsync(cancellation))
        {
            unconfirmed[change.StoryId] = SentStory.Of(change);
            retires |= change.Activations.Lost.Count > 0;
            await writer.WriteAsync(change, cancellation);
            tally.Compared(change.StoryId);
        }

        await session.RunOverAsync("sync/changes/settle-stories", planner.Unchanged, _owner, cancellation);
        planner.Unchanged.ForEach(tally.Left);
        await writer.FlushAsync(cancellation);
        await (retires ? SweepAsync(session, cancellation) : Task.CompletedTask);

        void Confirm(string id)
        {
            if (unconfirmed.Remove(id, out SentStory? sent))
            {
                tally.Published(sent);
            }
        }
    }

    /// <summary>Asks after the stories whose reply was lost. One deleted under us is cleared by the next run.</summary>
    private async Task ConfirmAsync(Dictionary<string, SentStory> unconfirmed, CancellationToken cancellation)
    {
        Rows rows = await session.RunOverAsync("sync/write/find-published", unconfirmed.Keys, _owner, cancellation);
        foreach (var row in rows)
        {
            if (row is [string id, true, _])
            {
                tally.Published(unconfirmed[id]);
            }
            else if (row is [string deleted, _, true])
            {
                tally.Left(deleted);
            }
        }
    }

    private async Task UnstageAsync(List<StoryRef> stories, CancellationToken cancellation)
    {
        var ids = stories.Select(story => story.Id);
        await session.RunOverAsync("sync/write/unstage-stories", ids, _owner, cancellation);
        await SweepAsync(session, cancellation);
    }

    private async Task FailAsync(StoryRef story, string error, CancellationToken cancellation)
    {
        tally.Failed(new StoryFailure(story.Id, error));
        try
        {
            var failure = new Values(_owner) { ["id"] = story.Id, ["error"] = error };
            await session.RunAsync("sync/changes/fail-story", failure, cancellation);
            await UnstageAsync([story], cancellation);
        }
        catch (GraphException exception) when (exception.IsTimeout)
        {
            // A write that the server is still running holds the story's lock. The run's own record names the story.
        }
    }
}
