using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>Reads result nodes back in replies of a bounded size, and shows each to its story's change.</summary>
internal static class StoredNodes
{
    /// <summary>As a <see cref="Claim.Weight"/>.</summary>
    public const int ReplyWeight = 150_000;

    private static readonly HashSet<string> ActivationProperties =
        ResultTables.Activations.Columns.Select(column => column.Name).Concat(VectorLists.Names).ToHashSet();

    /// <summary>A story heavier than a reply comes alone, with its <paramref name="weight"/>.</summary>
    public static async Task CompareAsync(
        Session session, StoryChange[] changes, long weight, CancellationToken cancellation)
    {
        var byId = changes.ToDictionary(change => change.StoryId);
        for (long page = 0, pages = 1 + (weight / ReplyWeight); page < pages; page++)
        {
            var part = new Values { ["page"] = page, ["pages"] = pages };
            foreach (var row in await session.RunOverAsync("sync/pull/activations", byId.Keys, part, cancellation))
            {
                CompareActivation(byId[(string)row[0]!], row);
            }
        }

        foreach (var row in await session.RunOverAsync("sync/pull/cascades", byId.Keys, null, cancellation))
        {
            if (Values.Map(row[1]) is var properties && properties.GetValueOrDefault("seedId") is string seed)
            {
                byId[(string)row[0]!].Cascades.Match(seed, CellsOf(ResultTables.Cascades, properties), row[2] is true);
            }
        }
    }

    private static void CompareActivation(StoryChange change, IReadOnlyList<object?> row)
    {
        IReadOnlyDictionary<string, object?> properties = Values.Map(row[1]);
        Cell[] cells = CellsOf(ResultTables.Activations, properties);
        if (properties.GetValueOrDefault("userId") is string user
            && change.Activations.Match(user, cells, isLinked: row[3] is true) is { } member)
        {
            change.Note(
                member,
                StoredVector.Holds(properties, change.Result.Activations[member].Vector),
                [.. Values.List(row[2]).Select(parent => $"{parent}")],
                hasUser: row[4] is 1L,
                isAnnotated: row[5] is not 0L || !properties.Keys.All(ActivationProperties.Contains));
        }
    }

    private static Cell[] CellsOf(Table table, IReadOnlyDictionary<string, object?> properties) =>
    [
        .. table.Columns.Select(column => StoredColumns.CellOf(column.Type, properties.GetValueOrDefault(column.Name))),
    ];
}
