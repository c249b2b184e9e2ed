namespace CascadeGraphDb.Graph;

/// <summary>How far a graph's results are behind its input.</summary>
/// <param name="Stories">All stories.</param>
/// <param name="Backlog">The stories that the next run will look at, from their own marks and counts.</param>
/// <param name="DeletedStories">Deleted stories whose results are still there.</param>
/// <param name="RelinkedVoters">Voters whose friends have changed. Their stories will join the backlog.</param>
/// <param name="Runs">The last run on each shard.</param>
/// <param name="Failures">The stories that failed when last tried.</param>
public sealed record GraphStatus(
    int Stories,
    int Backlog,
    int DeletedStories,
    int RelinkedVoters,
    IReadOnlyList<RunRecord> Runs,
    IReadOnlyList<StoryFailure> Failures)
{
    internal static async Task<GraphStatus> ReadAsync(
        Session session, ResultSettings? settings, CancellationToken cancellation)
    {
        var changes = new ChangeFinder(session);
        settings = settings?.Renewed(hasLinks: await changes.CountLinksAsync(cancellation) > 0);
        FoundStories found = await changes.FindAsync(new ComputeOptions(), settings, cancellation);
        return new GraphStatus(
            found.InShard,
            found.Changed.Count + found.Refused.Count,
            (await changes.FindDeletedAsync(Shard.Whole, cancellation)).Count,
            (await changes.FindRelinkedVotersAsync(cancellation)).Count,
            await RunLog.ReadAsync(session, cancellation),
            [.. (await session.RunAsync("sync/runs/list-failures", null, cancellation))
                .Select(row => new StoryFailure($"{row[0]}", $"{row[1]}"))]);
    }
}
