using System.Text;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>
/// The named queries, the schema, the Bloom perspective and Neo4j Browser's files, for use without the tool.
/// </summary>
public static class QueryPack
{
    /// <summary>Writes the pack in a graph's names. The same mapping always gives the same files.</summary>
    /// <param name="folder">Made if need be. An earlier pack in it is replaced, and other files are left alone.</param>
    /// <param name="mapping">The graph's names.</param>
    /// <returns>The files' paths within the folder, with forward slashes.</returns>
    /// <exception cref="InputException">
    /// A file stands where a folder must go, or a folder where a file must.
    /// </exception>
    public static IReadOnlyList<string> Write(string folder, GraphMapping mapping)
    {
        if (folder.Length == 0 || folder.Contains('\0'))
        {
            throw new InputException("The name of the pack's folder is empty or not valid.");
        }

        (string Name, byte[] Content)[] files =
        [
            .. NamedQuery.All.Select(query => Text($"queries/{query.Name}.cypher", BrowserFiles.Query(query, mapping))),
            Text("schema.cypher", Schema(mapping)),
            Text("bloom/perspective.json", new BloomPerspective(mapping).ToJson()),
            Text("browser/style.grass", BrowserFiles.StyleSheet(mapping)),
            ("browser/favorites.zip", BrowserFiles.Favorites(mapping)),
        ];
        string[] paths = [.. files.Select(file => Path.GetFullPath(Path.Combine(folder, file.Name)))];
        Array.ForEach(paths, RefuseIfBlocked);
        foreach (var (path, file) in paths.Zip(files))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(path, file.Content);
        }

        return [.. files.Select(file => file.Name)];
    }

    private static (string, byte[]) Text(string name, string text) => (name, Encoding.UTF8.GetBytes(text + "\n"));

    private static string Schema(GraphMapping mapping) =>
        string.Join('\n', Installer.Rules.Select(name => Statement.Load(name, mapping).Text + ";"));

    private static void RefuseIfBlocked(string path)
    {
        if (Directory.Exists(path))
        {
            throw new InputException($"Cannot write {path}: it is a folder.");
        }

        for (string? folder = Path.GetDirectoryName(path); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (File.Exists(folder))
            {
                throw new InputException($"Cannot write the pack: {folder} is a file, not a folder.");
            }
        }
    }
}
