using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Hosting;

/// <summary>
/// A folder that others drop files into. A file is moved out once it is dealt with, so the folder itself is the record
/// of what is left to do, and outlasts a restart. Nothing is deleted or overwritten.
/// </summary>
internal sealed class WatchedFolder
{
    private const string Loaded = "loaded";
    private const string Rejected = "rejected";
    private const string ReasonEnding = ".reason.txt";

    /// <summary>The endings that copying tools give a file until it is whole.</summary>
    private static readonly string[] Unfinished =
        [".tmp", ".temp", ".part", ".partial", ".filepart", ".crdownload", "~"];

    private readonly string _root;
    private readonly InputFiles _named;

    private WatchedFolder(string root, InputFiles named) => (_root, _named) = (root, named);

    /// <summary>Makes the folder if need be. Files that are named by other options stay where they are.</summary>
    public static WatchedFolder Open(string root, InputFiles named)
    {
        try
        {
            string folder = Directory.CreateDirectory(root).FullName;
            Directory.CreateDirectory(Path.Combine(folder, Loaded));
            Directory.CreateDirectory(Path.Combine(folder, Rejected));
            return new WatchedFolder(root, named);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                $"CascadeGraphOptions.Watch needs a folder that can be written to: {exception.Message}", exception);
        }
    }

    /// <summary>A file in each role that it has: an archive or a workbook may hold both votes and links.</summary>
    public static InputFiles Identify(string path, ReadOptions options)
    {
        FileKind kind = NetworkReader.KindOf(path, options) ?? throw new InputException(
            "Neither its header nor its name says whether it holds votes, fans, stories or weights. "
            + "Give it a header such as user,story,time or fan,friend.");
        FileKind[] kinds = [kind, .. NetworkReader.Inspect(path, options, rows: 1).Select(table => table.Kind)];
        return new()
        {
            Votes = If(FileKind.Votes),
            Fans = If(FileKind.Fans),
            Stories = If(FileKind.Stories),
            Weights = If(FileKind.Weights),
        };

        string[] If(FileKind role) => kinds.Contains(role) ? [path] : [];
    }

    /// <summary>Keeps one file's skipped rows, and its stories that only have numbers, apart from another's.</summary>
    public ReadOptions OptionsFor(string path, ReadOptions usual) => usual with
    {
        BadRowsFile = FreePath(Rejected, path + ".bad-rows.csv"),
        StoryPrefix = $"{usual.StoryPrefix}{Path.GetFileName(path)}-",
    };

    /// <summary>The files to load, oldest first. An empty one has yet to be written.</summary>
    public List<FileStamp> List() =>
    [
        .. Directory.EnumerateFiles(_root)
            .Where(path => IsFinalName(Path.GetFileName(path)) && !_named.Includes(path))
            .Select(FileStamp.Of).OfType<FileStamp>()
            .Where(file => file.Length > 0)
            .OrderBy(file => file.WrittenAt).ThenBy(file => file.Path, StringComparer.Ordinal),
    ];

    public void MarkLoaded(string path) => File.Move(path, FreePath(Loaded, path));

    /// <summary>
    /// Returns where the file went. The reason is written first, so that no file is there without one.
    /// </summary>
    public string SetAside(string path, string reason)
    {
        string target = FreePath(Rejected, path);
        File.WriteAllText(target + ReasonEnding, reason + "\n");
        File.Move(path, target);
        return target;
    }

    private static bool IsFinalName(string name) => name is not (['.', ..] or ['~', '$', ..])
        && !name.EndsWith(ReasonEnding, StringComparison.Ordinal)
        && !Array.Exists(Unfinished, ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    // The number goes in front, because the ending tells a file's format.
    private string FreePath(string subfolder, string path)
    {
        string folder = Path.Combine(_root, subfolder), name = Path.GetFileName(path);
        Directory.CreateDirectory(folder);
        return Enumerable.InfiniteSequence(1, 1)
            .Select(number => Path.Combine(folder, number == 1 ? name : $"{number}-{name}"))
            .First(target => !Path.Exists(target));
    }
}
