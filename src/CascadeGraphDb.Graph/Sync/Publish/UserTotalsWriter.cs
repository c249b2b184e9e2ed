namespace CascadeGraphDb.Graph;

/// <summary>Keeps users' totals in step with the cascades that they seeded in a shard's stories.</summary>
internal sealed class UserTotalsWriter(Session session, Lease lease, Shard shard)
{
    private readonly Values _owner = new() { ["owner"] = lease.Owner };

    /// <summary>Publishing lists the seeds that it touched, old and new. Only their totals are summed again.</summary>
    public async Task RefreshAsync(CancellationToken cancellation)
    {
        Rows listed = await session.RunAsync("sync/totals/find-stories", null, cancellation);
        var own = listed.Where(row => shard.Contains((string)row[0]!));
        foreach (var chunk in own.ChunkByCost(500_000, row => 1 + Values.Whole(row[1])))
        {
            object?[] stories = [.. chunk.Select(row => row[0])];
            Rows lists = await session.RunOverAsync("sync/totals/find-seeds", stories, null, cancellation);

            // A fixed order of locking keeps shards from deadlocking on the same users.
            var seeds = lists.SelectMany(row => Values.List(row[0])).Cast<string>();
            var users = seeds.Distinct().Order(StringComparer.Ordinal);
            await session.RunOverAsync(
                "sync/totals/refresh-users", users.SelectMany(NodeKeys.Possible), null, cancellation, cost: _ => 4);
            await session.RunOverAsync("sync/totals/clear-seeds", stories, _owner, cancellation);
        }
    }
}
