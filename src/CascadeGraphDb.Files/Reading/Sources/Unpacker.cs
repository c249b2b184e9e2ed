using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>Finds the tables in a file. Formats are told by their first bytes, never by the file's name.</summary>
internal static class Unpacker
{
    private const int MostLayers = 4;

    public static string NameOf(string path) => path == InputFiles.StandardInput ? "standard input" : path;

    public static IEnumerable<Part> Open(string path, Reading reading)
    {
        if (path == InputFiles.StandardInput || !Directory.Exists(path))
        {
            return OpenFile(path, reading);
        }

        List<string> files = Folders.FilesOf(path);
        return files is [] ? throw new InputException($"The folder {path} has no files with anything in them.") : files
            .SelectMany(file => OpenFile(file, reading))
            .Select(part => part with { AmongOthers = part.AmongOthers || files.Count > 1, Folder = path });
    }

    public static IEnumerable<Part> Open(Stream stream, string name, string? wanted, bool live, Reading reading)
    {
        long size = stream.CanSeek ? stream.Length : 0, read = 0;
        var source = new SourceStream(stream, packedName: null, bytes =>
        {
            reading.Cancellation.ThrowIfCancellationRequested();
            read += bytes.Length;
        });
        var budget = new UnpackBudget(name, reading.Options.Limits, () => Math.Max(size, read));
        var origin = new Origin(name, reading.Options, budget, reading.Numbering) { Wanted = wanted, IsLive = live };
        return PartsOf(source, origin);
    }

    /// <summary>Takes <c>book.xlsx#Sheet</c> apart, unless a file has that very name.</summary>
    public static (string File, string? Wanted) Split(string path) =>
        path.LastIndexOf('#') is > 0 and var mark && !Path.Exists(path) && File.Exists(path[..mark])
            ? (path[..mark], path[(mark + 1)..])
            : (path, null);

    public static IEnumerable<Part> PartsOf(SourceStream source, Origin origin) => source.Head(origin.IsLive) switch
    {
        _ when origin.Depth > MostLayers =>
            throw new InputException($"{origin.Name} is packed too many times over. Unpack it first."),
        [0x1F, 0x8B, ..] => Archives.Gzip(source, origin),
        [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, 0x59, ..] => Archives.Bzip2(source, origin),
        [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..] => Archives.Zstd(source, origin),
        [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] => Archives.Zip(source, origin),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Workbooks.Sheets(source.Seekable(), origin.Inside("xls")),
        [(byte)'P', (byte)'A', (byte)'R', (byte)'1', < 0x20, ..] => ParquetRows.Parts(source, origin.Inside("Parquet")),
        { Length: > 262 } head when head[257..].StartsWith("ustar"u8) && head.Contains((byte)0) =>
            Archives.Tar(source, origin),
        [0xFD, (byte)'7', (byte)'z', ..] or [(byte)'7', (byte)'z', 0xBC, ..]
            or [(byte)'R', (byte)'a', (byte)'r', (byte)'!', 0x1A, ..] => throw new InputException(
                $"{origin.Name} is packed with xz, 7z or rar. Unpack it, or pipe it in and name the file -."),
        _ when origin.Wanted is not null =>
            throw new InputException($"{origin.Name} has no sheets or entries, so it has no '{origin.Wanted}'."),
        _ => [origin.Part(new Lines(new TextDecoder(source, origin), origin), null)],
    };

    private static IEnumerable<Part> OpenFile(string path, Reading reading)
    {
        var (file, wanted) = Split(path);
        using Stream stream = path == InputFiles.StandardInput ? reading.Options.OpenStandardInput() : StreamOf(file);
        foreach (Part part in Open(stream, NameOf(file), wanted, live: false, reading))
        {
            yield return part;
        }
    }

    private static FileStream StreamOf(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
        }
        catch (Exception exception) when (
            exception is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException($"There is no file '{path}'.", exception);
        }
        catch (Exception exception) when (exception is UnauthorizedAccessException or PathTooLongException)
        {
            throw new InputException($"{path} cannot be read: {exception.Message}", exception);
        }
    }
}
