using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Brings a graph's format up to date, and claims the names of new columns. Each step is recorded once it is done, so
/// the next run takes up an upgrade that was cut off. The results themselves are left to the next compute.
/// </summary>
internal sealed class Upgrader(Session session, IReadOnlyList<Migration> migrations)
{
    /// <summary>In the weights of <c>list-stories</c>.</summary>
    private const int WeightAtOnce = 1_000_000;

    public async Task<GraphInfo> RunAsync(GraphInfo info, CancellationToken cancellation)
    {
        if (await FindTakenAsync(info, cancellation) is [var first, ..] taken)
        {
            // They may be the first results of a worker that started together with this one.
            GraphInfo? latest = await GraphInfo.ReadAsync(session, cancellation);
            info = latest is { HasClaimedAll: true } ? latest : throw new InputException(
                $"The graph cannot be upgraded yet: this release writes {string.Join(", ", taken.Select(Describe))}, "
                + "and the graph has its own properties so named. It can still be read. Rename each first, as in: "
                + $"MATCH (n:`{first.Label}`) SET n.`own_{first.Name}` = coalesce(n.`{first.Name}`, "
                + $"n.`own_{first.Name}`) REMOVE n.`{first.Name}`");
        }

        foreach (Migration migration in migrations.Where(migration => migration.Format > info.Format))
        {
            session.Options.Warn?.Invoke(
                $"Upgrading the graph from format {info.Format} to {migration.Format}: {migration.Reason}.");
            await migration.RunAsync(session, cancellation);
            info = await RecordAsync(info, migration.Format, cancellation);
        }

        return info.HasClaimedAll ? info : await RecordAsync(info, info.Format, cancellation);

        static string Describe((string Label, string Name) property) => $"{property.Label}.{property.Name}";
    }

    private async Task<GraphInfo> RecordAsync(GraphInfo info, int format, CancellationToken cancellation)
    {
        string[] claimed = [.. info.Claimed.Union(NodeKind.Claims)];
        await session.RunAsync(
            "schema/migrations/record-upgrade",
            new() { ["formatVersion"] = format, ["claimed"] = claimed },
            cancellation);
        return info with { Format = format, Claimed = claimed.ToHashSet() };
    }

    /// <summary>The user's own properties that have the name of something new.</summary>
    private async Task<List<(string Label, string Name)>> FindTakenAsync(GraphInfo info, CancellationToken cancellation)
    {
        List<(string, string)> taken = [];
        foreach (var (kind, nodes) in new[]
        {
            (NodeKind.Story, "stories"), (NodeKind.User, "users"),
            (NodeKind.Cascade, "cascades"), (NodeKind.Activation, "activations"),
        })
        {
            string[] names =
                [.. kind.Properties.Except(info.ClaimedOn(kind)).Select(name => kind.NameIn(session.Mapping, name))];
            if (names.Length > 0)
            {
                Rows found = await FindAsync(kind, $"schema/migrations/find-taken-on-{nodes}", names, cancellation);
                taken.AddRange(found.Select(row => (kind.LabelIn(session.Mapping), (string)row[0]!)).Distinct());
            }
        }

        return taken;
    }

    private async Task<Rows> FindAsync(NodeKind kind, string statement, string[] names, CancellationToken cancellation)
    {
        var parameters = new Values { ["names"] = names };
        if (!kind.IsResult)
        {
            return await session.RunAsync(statement, parameters, cancellation);
        }

        List<IReadOnlyList<object?>> found = [];
        Rows stories = await session.RunAsync("sync/read/list-stories", null, cancellation);
        foreach (var chunk in stories.ChunkByCost(WeightAtOnce, story => story[1] as long? ?? 0))
        {
            var ids = chunk.Select(story => story[0]);
            found.AddRange(await session.RunOverAsync(statement, ids, parameters, cancellation));
        }

        return found;
    }
}
