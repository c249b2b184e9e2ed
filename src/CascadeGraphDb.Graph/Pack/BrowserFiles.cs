using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace CascadeGraphDb.Graph;

/// <summary>The pack's files for Neo4j Browser.</summary>
internal static partial class BrowserFiles
{
    private const string ChooseIds = """
        // Choose a story and a user
        :param storyId => 'story-01';
        :param userId => 'user-0001';
        """;

    /// <summary>
    /// The query, with the Browser commands that set its parameters after its first line. They have an arrow each,
    /// because a map makes floats of integers, which <c>LIMIT</c> refuses.
    /// </summary>
    public static string Query(NamedQuery query, GraphMapping mapping)
    {
        string text = mapping.Apply(query.Text);
        return text.Insert(text.IndexOf('\n') + 1, string.Concat(
            query.Parameters.Select(parameter => $"// First run  :param {parameter.Name} => {ValueOf(parameter)}\n")));
    }

    /// <summary>
    /// Browser makes a folder of each folder in the archive, and names a favorite by its first comment.
    /// </summary>
    public static byte[] Favorites(GraphMapping mapping)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in NamedQuery.All.Select(query => (query.Name, Favorite(query, mapping)))
                .Prepend(("choose-ids", ChooseIds)))
            {
                ZipArchiveEntry entry = archive.CreateEntry($"CascadeGraphDb/{name}.cypher");
                entry.LastWriteTime = BloomPerspective.Created;
                using Stream content = entry.Open();
                content.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    /// <summary>
    /// GraSS cannot quote a name, so a label or caption that would need it keeps Browser's own style.
    /// </summary>
    public static string StyleSheet(GraphMapping mapping) => NodeRule().Replace(
        Resources.Read("cypher/browser/style.grass").TrimEnd(),
        rule =>
        {
            var (label, id) = rule.Groups["label"].Value switch
            {
                "User" => (mapping.UserLabel, mapping.UserId),
                "Story" => (mapping.StoryLabel, mapping.StoryId),
                var own => (mapping.LabelPrefix + own, "id"),
            };
            string caption = PlainName().IsMatch(id) ? $"{{{id}}}" : "<id>";
            return PlainName().IsMatch(label)
                ? $"node.{label}{rule.Groups["body"].Value.Replace("{id}", caption, StringComparison.Ordinal)}"
                : "";
        });

    /// <summary>The defaults are written in, so that a click runs it once a story and a user are chosen.</summary>
    private static string Favorite(NamedQuery query, GraphMapping mapping)
    {
        string text = query.Text;
        foreach (QueryParameter count in query.Parameters.Where(parameter => parameter.Default is not null))
        {
            text = Regex.Replace(text, $@"// \${count.Name}:.*\n", "");
            text = Regex.Replace(text, $@"\${count.Name}\b", ValueOf(count));
        }

        return $"// {query.Name}\n{mapping.Apply(text)}";
    }

    private static string ValueOf(QueryParameter parameter) =>
        parameter.Default?.ToString(CultureInfo.InvariantCulture) ?? $"'{parameter.Description}'";

    [GeneratedRegex(@"^node\.(?<label>\w+)(?<body> \{.*?^\})", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex NodeRule();

    [GeneratedRegex(@"^[\w-]+$")]
    private static partial Regex PlainName();
}
