using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>What there is to say of a user's own statement, besides its rows.</summary>
internal static class QueryRemarks
{
    public static string? On(CypherResult result, Dictionary<string, object?> parameters)
    {
        string changes = result.Changes is { } counted ? Describe(counted) : "";
        if (result.Columns.Count == 0)
        {
            return $"Done. {(result.Changes is not null && changes is "" ? "Nothing changed." : changes)}".TrimEnd();
        }

        return changes is not "" ? changes
            : result.Rows is [] && parameters.FirstOrDefault(given => given.Value is long) is ({ } key, var value)
                ? $"No rows. ${key} was sent as a number; for text, write --param '{key}:=\"{value}\"'."
                : null;
    }

    private static string Describe(GraphChanges changes) => string.Join(' ', new[]
    {
        Sentence("Created", (changes.NodesCreated, "node"), (changes.RelationshipsCreated, "relationship")),
        Sentence("Deleted", (changes.NodesDeleted, "node"), (changes.RelationshipsDeleted, "relationship")),
        Sentence("Set", (changes.PropertiesSet, "property")),
        Sentence(
            "Added",
            (changes.LabelsAdded, "label"),
            (changes.IndexesAdded, "index"),
            (changes.ConstraintsAdded, "constraint")),
        Sentence(
            "Removed",
            (changes.LabelsRemoved, "label"),
            (changes.IndexesRemoved, "index"),
            (changes.ConstraintsRemoved, "constraint")),
    }.OfType<string>());

    private static string? Sentence(string verb, params (long Count, string Noun)[] counts)
    {
        string[] parts = [.. counts.Where(part => part.Count > 0).Select(part => Words.Count(
            part.Count, part.Noun, part.Noun switch { "property" => "properties", "index" => "indexes", _ => null }))];
        return parts is [] ? null : $"{verb} {string.Join(" and ", parts)}.";
    }
}
