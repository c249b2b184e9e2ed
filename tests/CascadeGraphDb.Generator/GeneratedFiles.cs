using System.Reflection;
using System.Text.RegularExpressions;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Generator;

/// <summary>
/// All that follows from the column declarations: the Bloom perspective, and in other files each region between the
/// comments <c>begin generated: WHAT</c> and <c>end generated</c>.
/// </summary>
internal static partial class GeneratedFiles
{
    /// <summary>Each gives a region's lines from its WHAT and the width that they may take.</summary>
    private static readonly (string Folder, string Pattern, Func<string, int, IEnumerable<string>> Lines)[] Kinds =
    [
        ("cypher", "*.cypher", CypherColumns.Lines),
        ("src/CascadeGraphDb.Graph/Results", "*.cs", TypedColumns.Lines),
        ("docs", "*.md", (table, _) => ManualColumns.Lines(table)),
    ];

    public static string Root { get; } = typeof(GeneratedFiles).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "RepositoryRoot").Value;

    /// <summary>Each file as it should be.</summary>
    public static IEnumerable<(string Path, string Text)> All() =>
    [
        ("cypher/bloom/perspective.json", Perspective()),
        .. from kind in Kinds
           from path in Directory.GetFiles(Path.Combine(Root, kind.Folder), kind.Pattern, SearchOption.AllDirectories)
           let text = File.ReadAllText(path)
           where Region().IsMatch(text)
           select (Path.GetRelativePath(Root, path), Fill(text, kind.Lines)),
    ];

    public static IEnumerable<(string Path, string Text)> Stale() =>
        All().Where(file => File.ReadAllText(Path.Combine(Root, file.Path)) != file.Text);

    private static string Fill(string text, Func<string, int, IEnumerable<string>> linesOf) =>
        Region().Replace(text, region =>
        {
            var indent = region.Groups["indent"].Value;
            var lines = linesOf(region.Groups["what"].Value, 120 - indent.Length);
            return region.Groups["begin"].Value
                + string.Concat(lines.Select(line => (indent + line).TrimEnd() + "\n"))
                + region.Groups["end"].Value;
        });

    private static string Perspective()
    {
        var pack = Directory.CreateTempSubdirectory().FullName;
        try
        {
            QueryPack.Write(pack, new GraphMapping());
            return File.ReadAllText(Path.Combine(pack, "bloom", "perspective.json"));
        }
        finally
        {
            Directory.Delete(pack, recursive: true);
        }
    }

    [GeneratedRegex(
        @"^(?<begin>(?<indent> *)\S+ begin generated: (?<what>.*?)( -->)?\n)(?s:.*?)^(?<end> *\S+ end generated)",
        RegexOptions.Multiline)]
    private static partial Regex Region();
}
