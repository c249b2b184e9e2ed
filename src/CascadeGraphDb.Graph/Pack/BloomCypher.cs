using System.Text.Json.Nodes;

namespace CascadeGraphDb.Graph;

/// <summary>
/// The search phrases and scene actions under <c>cypher/bloom</c>. A file's first line is the phrase or the action's
/// name, and its second says what it shows. They match <c>*0..1</c> to draw a voter with or without edges, because the
/// embedded engine scans the graph for an <c>OPTIONAL MATCH</c>. They return each voter once, and not within paths,
/// because its vectors would be sent again with every path that it is on.
/// </summary>
internal static class BloomCypher
{
    public static JsonArray Phrases(GraphMapping mapping) => new([.. Read("phrases", mapping).Select((file, index) =>
        new JsonObject
        {
            ["id"] = FormattableString.Invariant($"tmpl:{BloomPerspective.Timestamp + index}"),
            ["createdAt"] = BloomPerspective.Timestamp + index,
            ["text"] = file.Title,
            ["name"] = file.Description,
            ["cypher"] = file.Cypher,
            ["isUpdateQuery"] = false,
            ["isWriteTransactionChecked"] = false,
            ["hasCypherErrors"] = false,
            ["params"] = new JsonArray(
                [.. file.Title.Split(' ').Where(word => word.StartsWith('$'))
                    .Select(name => Parameter(name, mapping))]),
        })]);

    public static JsonArray Actions(GraphMapping mapping) => new([.. Read("actions", mapping).Select(file =>
        new JsonObject
        {
            ["name"] = file.Title,
            ["id"] = BloomPerspective.IdOf(file.Title),
            ["createdAt"] = BloomPerspective.Timestamp,
            ["cypher"] = file.Cypher,
            ["isUpdateQuery"] = false,
            ["categories"] = null,
            ["relationshipTypes"] = null,
            ["hasCypherErrors"] = false,
        })]);

    private static IEnumerable<(string Title, string Description, string Cypher)> Read(
        string kind, GraphMapping mapping) =>
        Statement.NamesUnder($"bloom/{kind}/")
            .Select(name => Statement.Load(name, mapping).Text.Split('\n', 3))
            .Select(lines => (lines[0].Trim('/', ' '), lines[1].Trim('/', ' '), lines[2]));

    /// <summary>
    /// A cascade holds its ids as text and has an index on each, so suggestions come from there if they can.
    /// </summary>
    private static JsonObject Parameter(string name, GraphMapping mapping)
    {
        (string? label, string? property) = name switch
        {
            "$storyId" or "$seedId" => (mapping.LabelPrefix + "Cascade", name[1..]),
            "$userId" => (mapping.UserLabel, mapping.UserId),
            _ => (null, null),
        };
        return new JsonObject
        {
            ["name"] = name,
            ["dataType"] = label is null ? "Integer" : "String",
            ["collapsed"] = false,
            ["suggestionLabel"] = label,
            ["suggestionProp"] = property,
            ["suggestionBoolean"] = false,
            ["cypher"] = null,
        };
    }
}
