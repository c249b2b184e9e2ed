using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>What a story had when this run claimed it.</summary>
/// <param name="Fingerprint">That of its results' inputs, or null if they are to be rewritten in any case.</param>
/// <param name="Results">Its result nodes.</param>
internal readonly record struct Claim(string? Fingerprint, int Results);

/// <summary>
/// Takes a group of claimed stories from the graph, through the engine, and back: pull, stage, publish, sweep.
/// </summary>
internal sealed class GroupComputer(
    Session session,
    Lease lease,
    NetworkPuller puller,
    ResultSettings settings,
    Dictionary<string, Claim> claims,
    ComputeSummary summary)
{
    private const int SweptAtOnce = 2000;

    private readonly Values _owner = new() { ["owner"] = lease.Owner };
    private readonly Values _publishing =
        new() { ["owner"] = lease.Owner, ["cleared"] = session.Mapping.Cleared(OwnNames.StoryFindings) };

    public static Task SweepAsync(Session session, CancellationToken cancellation) =>
        session.RunToEndAsync("sync/write/sweep-retired", SweptAtOnce, null, cancellation);

    public async Task ComputeAsync(List<StoryRef> stories, CancellationToken cancellation)
    {
        List<StagedStory> staged = [];
        HashSet<string> open = [.. stories.Select(story => story.Id)];
        string error = "Its pending results were changed by something else during the run.";
        try
        {
            List<string> unchanged = await StageAsync(stories, staged, cancellation);
            await session.RunOverAsync("sync/changes/settle-stories", unchanged, _owner, cancellation);
            open.ExceptWith(unchanged);
            await session.RunOverAsync(
                "sync/write/publish-stories",
                staged.Select(story => (object)story.Row),
                _publishing,
                cancellation,
                cost: index => 10 + staged[index].Activations + claims[staged[index].Story.StoryId].Results);
        }
        catch (Exception exception) when (
            exception is InputException or OutOfMemoryException
                or GraphException { Fault: GraphFault.Rejected or GraphFault.OutOfMemory })
        {
            error = exception.Message;
        }

        await CloseFinishedAsync(open, staged, cancellation);
        if (open.Count > 0)
        {
            List<StoryRef> unfinished = stories.FindAll(story => open.Contains(story.Id));
            await RecoverAsync(unfinished, stories.Count == 1, error, cancellation);
        }

        if (staged.Exists(story => claims[story.Story.StoryId].Results > 0))
        {
            await SweepAsync(session, cancellation);
        }
    }

    /// <summary>Returns the stories whose inputs are the same as before.</summary>
    private async Task<List<string>> StageAsync(
        List<StoryRef> stories, List<StagedStory> staged, CancellationToken cancellation)
    {
        var (network, userKeys) = await puller.PullAsync(stories, cancellation);
        var analyzer = new CascadeAnalyzer(network, settings.ToOptions());
        using var stager = new ResultStager(session, _owner, settings.Influence);
        List<string> unchanged = [];
        for (int story = 0; story < network.StoryIds.Count; story++)
        {
            cancellation.ThrowIfCancellationRequested();
            CascadeGraph graph = analyzer.FindActiveEdges(story);
            string fingerprint = settings.Fingerprint(network, graph);
            if (fingerprint == claims[graph.StoryId].Fingerprint)
            {
                unchanged.Add(graph.StoryId);
            }
            else
            {
                staged.Add(await stager.StageAsync(analyzer.Analyze(graph), fingerprint, userKeys, cancellation));
            }
        }

        await stager.FlushAsync(cancellation);
        return unchanged;
    }

    /// <summary>Counts the stories that were published. One deleted under us is cleared away by the next run.</summary>
    private async Task CloseFinishedAsync(
        HashSet<string> open, List<StagedStory> staged, CancellationToken cancellation)
    {
        var byId = staged.ToDictionary(story => story.Story.StoryId);
        foreach (var row in await session.RunOverAsync("sync/write/find-published", byId.Keys, _owner, cancellation))
        {
            if (row is not [string id, var published, var deleted] || (published is not true && deleted is not true))
            {
                continue;
            }

            bool wasOpen = open.Remove(id);
            if (wasOpen && published is true)
            {
                summary.Update(counts =>
                {
                    counts.StoriesComputed++;
                    counts.StoriesWithVectorsOmitted += byId[id].Story.VectorsOmitted ? 1 : 0;
                    counts.Cascades += byId[id].Cascades;
                    counts.Activations += byId[id].Activations;
                });
            }
        }
    }

    /// <summary>Narrows a failure down by halves to the stories that cause it, so that the others go on.</summary>
    private async Task RecoverAsync(List<StoryRef> stories, bool wasAlone, string error, CancellationToken cancellation)
    {
        await lease.ThrowIfLostAsync(cancellation);
        var ids = stories.Select(story => story.Id);
        await session.RunOverAsync("sync/write/unstage-stories", ids, _owner, cancellation);
        await SweepAsync(session, cancellation);
        if (wasAlone)
        {
            summary.Update(counts => counts.FailureList.Add(new StoryFailure(stories[0].Id, error)));
            var failure = new Values(_owner) { ["id"] = stories[0].Id, ["error"] = error };
            await session.RunAsync("sync/changes/fail-story", failure, cancellation);
            return;
        }

        foreach (StoryRef[] half in stories.Chunk((stories.Count + 1) / 2))
        {
            await ComputeAsync([.. half], cancellation);
        }
    }
}
