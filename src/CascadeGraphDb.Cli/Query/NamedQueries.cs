using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>Lists the named queries, and runs one with a remark where its answer could mislead.</summary>
internal static class NamedQueries
{
    public static async Task<(CypherResult Result, string? Remark)> AskAsync(
        CascadeStore store, NamedQuery query, Dictionary<string, object?> given, CancellationToken cancellation)
    {
        IReadOnlyDictionary<string, object?> complete = query.Complete(given);
        CypherResult answer = await store.QueryAsync(query, complete, cancellation);
        if (answer.Rows.Count == 0)
        {
            return (answer, await WhyNoRowsAsync(store, query, complete.GetValueOrDefault("storyId"), cancellation));
        }

        bool isCut = !given.ContainsKey("limit") && complete.GetValueOrDefault("limit") as long? == answer.Rows.Count;
        string remark = $"These are the first {answer.Rows.Count:N0} rows. For more, give --param limit=N.";
        return (answer, isCut ? remark : null);
    }

    public static CypherResult Catalogue() => new(
        ["name", "purpose", "parameters"],
        [.. NamedQuery.All.Select(query => new object?[]
        {
            query.Name,
            query.Purpose,
            string.Join(' ', query.Parameters.Select(
                parameter => parameter.Default is { } usual ? $"{parameter.Name}={usual}" : parameter.Name)),
        })]);

    /// <summary>An empty answer to a mistyped id must not pass for a finding.</summary>
    private static async Task<string?> WhyNoRowsAsync(
        CascadeStore store, NamedQuery query, object? storyId, CancellationToken cancellation)
    {
        if (storyId is not null)
        {
            Dictionary<string, object?> which = new() { ["storyId"] = storyId };
            CypherResult story = await store.QueryAsync(NamedQuery.Find("story-summary"), which, cancellation);
            if (story.Rows is not [var totals])
            {
                return $"No rows. The graph has no results for a story with the id '{storyId}'.";
            }

            if (story.Columns.Zip(totals).Contains(("vectorsOmitted", true)))
            {
                return $"No rows. '{storyId}' has its totals only: compute it with a larger --max-phi-components.";
            }
        }

        string? member = query.Parameters.Any(parameter => parameter.Name == "userId")
            ? " Only the members of cascades have results."
            : null;
        string? needs = query.Needs is null ? null : $" {query.Name} needs {query.Needs}.";
        return (member ?? needs) is null ? null : $"No rows.{member}{needs}";
    }
}
