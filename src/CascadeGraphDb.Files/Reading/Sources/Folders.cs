using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>Lists the files of a folder that is given as input.</summary>
internal static class Folders
{
    private static readonly EnumerationOptions Level = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <summary>Its files that are not empty, at any depth, by name. Links to folders are not followed.</summary>
    public static List<string> FilesOf(string folder)
    {
        try
        {
            return
            [
                .. new DirectoryInfo(folder).EnumerateFileSystemInfos("*", Level)
                    .Where(entry => IsData(entry.Name))
                    .OrderBy(entry => entry.Name, StringComparer.Ordinal)
                    .SelectMany(entry => entry switch
                    {
                        FileInfo { Length: > 0 } => [Path.Join(folder, entry.Name)],
                        DirectoryInfo { LinkTarget: null } => FilesOf(Path.Join(folder, entry.Name)),
                        _ => [],
                    }),
            ];
        }
        catch (UnauthorizedAccessException exception)
        {
            throw new InputException($"{folder} cannot be read: {exception.Message}", exception);
        }
    }

    /// <summary>Marks such as Spark's _SUCCESS, checksums and hidden files are no data.</summary>
    private static bool IsData(string name) => name is not (['.' or '_', ..] or ['~', '$', ..] or [.., '~'])
        && !name.EndsWith(".crc", StringComparison.Ordinal);
}
