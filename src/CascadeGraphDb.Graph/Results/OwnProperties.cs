namespace CascadeGraphDb.Graph;

/// <summary>Reads what the user has put on stories, such as a title or a label.</summary>
internal static class OwnProperties
{
    /// <summary>By story id, the properties that are text, numbers or flags, and not the tool's.</summary>
    public static async Task<IReadOnlyDictionary<string, IReadOnlyDictionary<string, object>>> ReadAsync(
        Session session, GraphInfo? info, CancellationToken cancellation)
    {
        string[] names = [session.Mapping.StoryId, .. session.Mapping.Prefixed(info?.ClaimedOn(NodeKind.Story) ?? [])];
        Dictionary<string, IReadOnlyDictionary<string, object>> stories = [];
        Rows rows = await session.RunAsync("sync/read/own-properties", new() { ["names"] = names }, cancellation);
        foreach (var row in rows)
        {
            var properties = Values.List(row[1]).Select(Values.List)
                .Where(property => property[1] is string or long or double or bool)
                .ToDictionary(property => (string)property[0]!, property => property[1]!);
            if (properties.Count > 0 && Values.IdText(row[0]) is { } id)
            {
                stories[id] = properties;
            }
        }

        return stories;
    }
}
