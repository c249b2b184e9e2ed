using System.Text.RegularExpressions;

namespace CascadeGraphDb.Graph;

/// <summary>A file under <c>cypher/</c>, in one graph's names.</summary>
/// <param name="Name">Its path there, without the ending.</param>
/// <param name="Text">The Cypher.</param>
/// <param name="ReadOnly">Whether it has no clause that writes.</param>
internal sealed partial record Statement(string Name, string Text, bool ReadOnly)
{
    private const string Folder = "cypher/";
    private const string Ending = ".cypher";

    /// <summary>The text to send, without comment lines and indents, which would be most of a small request.</summary>
    public string Compact => field ??= string.Join('\n', Text.Split('\n', StringSplitOptions.TrimEntries)
        .Where(line => !line.StartsWith("//", StringComparison.Ordinal)));

    public static Statement Load(string name, GraphMapping mapping)
    {
        string text = Resources.Read(Folder + name + Ending).TrimEnd();
        return new(name, mapping.Apply(text), !WriteClause().IsMatch(text));
    }

    public static IEnumerable<string> NamesUnder(string start) => Resources.Under(Folder + start)
        .Where(path => path.EndsWith(Ending, StringComparison.Ordinal))
        .Select(path => path[Folder.Length..^Ending.Length]);

    [GeneratedRegex(@"\b(CREATE|MERGE|SET|REMOVE|DELETE|DROP)\b")]
    private static partial Regex WriteClause();
}
