namespace CascadeGraphDb.Graph;

/// <summary>What a story had when this run claimed it.</summary>
/// <param name="Fingerprint">That of its stored results, if it has any.</param>
/// <param name="IsForced">Whether someone asked for a rewrite.</param>
/// <param name="IsSound">Whether its totals and all its result nodes are there, each with its user or seed.</param>
/// <param name="Results">Its result nodes.</param>
/// <param name="Components">The phi components on them.</param>
/// <param name="Voters">The voters that they were computed from.</param>
internal sealed record Claim(string? Fingerprint, bool IsForced, bool IsSound, int Results, long Components, int Voters)
{
    /// <summary>The fingerprint, where the stored results can be taken to be the engine's for it.</summary>
    public string? Trusted => IsSound && !IsForced ? Fingerprint : null;

    /// <summary>What its results cost to read back, in phi components.</summary>
    public long Weight => Components + (10L * Results);

    /// <summary>By story id. What an interrupted run had staged for these stories is retired.</summary>
    public static async Task<Dictionary<string, Claim>> TakeAsync(
        Session session,
        Lease lease,
        List<StoryRef> stories,
        ResultSettings settings,
        bool force,
        CancellationToken cancellation)
    {
        var owner = new Values { ["owner"] = lease.Owner };
        Rows rows = await session.RunOverAsync(
            "sync/changes/claim-stories",
            stories.Select(story => story.Key),
            new Values(owner) { ["options"] = settings.ToJson(), ["force"] = force },
            cancellation,
            cost: index => 10 + (stories[index].Votes / 10));
        var interrupted = rows.Where(row => row[7] is true).Select(row => Values.IdText(row[0]));
        await session.RunOverAsync("sync/write/unstage-stories", interrupted, owner, cancellation, cost: _ => 100);
        return rows.DistinctBy(row => row[0]).ToDictionary(row => Values.IdText(row[0])!, Read);
    }

    private static Claim Read(IReadOnlyList<object?> row)
    {
        var (recorded, linked) = (Values.Whole(row[3]), Values.Whole(row[4]));
        return new Claim(
            row[1] as string,
            IsForced: row[2] is true,
            IsSound: recorded == linked && row[6] is long,
            Results: Math.Max(recorded, linked),
            Components: row[5] as long? ?? 0,
            Voters: Values.Whole(row[6] as long?));
    }
}
