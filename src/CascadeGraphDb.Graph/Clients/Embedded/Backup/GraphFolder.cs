using System.Globalization;

namespace CascadeGraphDb.Graph;

/// <summary>Moves the files of a graph that no engine has open.</summary>
internal static class GraphFolder
{
    public const string Log = EmbeddedClient.FileName + ".wal";

    public static bool HoldsAnything(string folder) =>
        EmbeddedClient.Exists(folder) || Directory.Exists(Path.Combine(folder, Log));

    /// <summary>Returns the old graph's new folder, where it is whole before any of it leaves this one.</summary>
    public static string Replace(string folder, string copy)
    {
        string graph = Path.Combine(folder, EmbeddedClient.FileName), log = Path.Combine(folder, Log);
        string stamp = DateTime.UtcNow.ToString("yyyyMMdd-HHmmss-fff", CultureInfo.InvariantCulture);
        string aside = $"{Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))}.replaced-{stamp}";
        using FileStream? held = File.Exists(graph) ? Lock(graph, folder) : null;
        if (held is not null)
        {
            Copy(held, Path.Combine(aside, EmbeddedClient.FileName));
        }

        if (Directory.Exists(log))
        {
            foreach (string part in Directory.GetFiles(log))
            {
                Copy(part, Path.Combine(aside, Log, Path.GetFileName(part)));
            }

            Directory.Delete(log, recursive: true);
        }

        // Windows replaces no file that is open.
        (OperatingSystem.IsWindows() ? held : null)?.Dispose();
        File.Move(copy, graph, overwrite: true);
        return aside;
    }

    /// <summary>Takes the lock that the engine takes.</summary>
    private static FileStream Lock(string graph, string folder)
    {
        try
        {
            return new FileStream(graph, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException)
        {
            throw new GraphException(
                GraphFault.Blocked,
                $"The embedded graph in '{folder}' is in use by another process. Stop that first.");
        }
    }

    public static void Copy(string from, string to)
    {
        using FileStream source = File.OpenRead(from);
        Copy(source, to);
    }

    private static void Copy(FileStream source, string to)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(to)!);
        using FileStream target = File.Create(to);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(to, File.GetUnixFileMode(source.SafeFileHandle) | UnixFileMode.UserWrite);
        }

        source.CopyTo(target);
        target.Flush(flushToDisk: true);
    }
}
