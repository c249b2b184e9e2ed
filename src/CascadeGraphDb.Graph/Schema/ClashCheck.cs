using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>Looks for what a graph already has under the names that results need.</summary>
internal sealed class ClashCheck(Session session)
{
    private GraphMapping Mapping => session.Mapping;

    /// <summary>
    /// Refuses a graph in which results would overwrite, or be mistaken for, something of the user's.
    /// </summary>
    public async Task RunAsync(CancellationToken cancellation)
    {
        string[] clashes =
        [
            .. await FindAsync("schema/find-story-clashes", Mapping.StoryLabel, OwnNames.StoryProperties),
            .. await FindAsync("schema/find-user-clashes", Mapping.UserLabel, OwnNames.UserProperties),
        ];
        if (clashes.Length > 0)
        {
            throw new InputException(Message(clashes));
        }

        if (await session.RunAsync("schema/count-result-nodes", null, cancellation) is [[> 0L, _]])
        {
            string labels = string.Join(" or ", OwnNames.Labels.Select(label => Mapping.LabelPrefix + label));
            throw new InputException(
                $"The graph has its own nodes labelled {labels}. "
                + "Give a prefix for the labels of results, such as GraphMapping.LabelPrefix Cg.");
        }

        if (await session.RunAsync("schema/find-duplicate-ids", null, cancellation) is [[var isUser, var id], ..])
        {
            string property = isUser is true
                ? $"{Mapping.UserLabel}.{Mapping.UserId}"
                : $"{Mapping.StoryLabel}.{Mapping.StoryId}";
            throw new InputException(
                $"{property} must be unique, and '{id}' is not. Merge the duplicates, or name another id property.");
        }

        async Task<IEnumerable<string>> FindAsync(string statement, string label, IEnumerable<string> names) =>
            (await session.RunAsync(statement, new() { ["names"] = Mapping.Prefixed(names) }, cancellation))
            .Select(row => $"{label}.{row[0]}").Order(StringComparer.Ordinal);
    }

    public static string Message(IEnumerable<string> properties) =>
        $"Results would overwrite {string.Join(", ", properties)}. "
        + "Give a prefix for the tool's properties, such as GraphMapping.Prefix cg_.";
}
