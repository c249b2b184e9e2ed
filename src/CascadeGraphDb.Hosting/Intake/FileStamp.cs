namespace CascadeGraphDb.Hosting;

/// <summary>A file as it was at one moment, to tell later whether it has changed.</summary>
internal sealed record FileStamp(string Path, long Length, DateTime WrittenAt)
{
    public bool IsCurrent => Of(Path) == this;

    /// <summary>Null if there is no such file. A link stands for its target, and a folder for all in it.</summary>
    public static FileStamp? Of(string path)
    {
        try
        {
            if (Directory.Exists(path))
            {
                FileStamp[] files =
                    [.. Directory.GetFiles(path, "*", SearchOption.AllDirectories).Select(Of).OfType<FileStamp>()];
                DateTime latest = files.Select(file => file.WrittenAt)
                    .Append(Directory.GetLastWriteTimeUtc(path)).Max();
                return new FileStamp(path, files.Sum(file => file.Length), latest);
            }

            var link = new FileInfo(path);
            return (link.ResolveLinkTarget(returnFinalTarget: true) ?? link) is FileInfo { Exists: true } file
                ? new FileStamp(path, file.Length, file.LastWriteTimeUtc)
                : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>What is left of its time to settle. A clock that runs ahead cannot make that more than all.</summary>
    public TimeSpan Unsettled(TimeSpan settle, DateTimeOffset now) =>
        TimeSpan.FromTicks(Math.Clamp((WrittenAt - now.UtcDateTime + settle).Ticks, 0, settle.Ticks));

    /// <summary>Whether its writer has grown it since, or holds a lock on it.</summary>
    public bool IsBeingWritten()
    {
        try
        {
            File.OpenHandle(Path, share: FileShare.None).Dispose();
        }
        catch (IOException)
        {
            return true;
        }
        catch (UnauthorizedAccessException)
        {
            // It is a folder, or else reading it will say so.
        }

        return !IsCurrent;
    }
}
