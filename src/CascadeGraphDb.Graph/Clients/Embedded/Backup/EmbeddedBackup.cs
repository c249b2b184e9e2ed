using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>Copies an embedded graph to one file, and back.</summary>
public static class EmbeddedBackup
{
    /// <summary>
    /// Writes the graph as it stands between two commits, while other processes go on using it. The file appears whole
    /// or not at all.
    /// </summary>
    /// <param name="folder">The graph's folder.</param>
    /// <param name="file">The backup, which must be outside that folder.</param>
    /// <param name="options">Whether an earlier backup may be replaced, and where the engine is.</param>
    /// <param name="cancellation">Stops the waiting.</param>
    public static async Task WriteAsync(
        string folder, string file, BackupOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        string path = Path.GetFullPath(file);
        string? problem = !EmbeddedClient.Exists(folder) ? $"There is no graph in '{folder}'."
            : Directory.Exists(path) || Path.EndsInDirectorySeparator(path)
                ? $"A backup is one file, and '{file}' is a folder."
            : IsInside(path, folder) ? $"Keep the backup outside the graph's own folder, '{folder}'."
            : File.Exists(path) && !options.Replace ? $"'{file}' exists. BackupOptions.Replace overwrites it."
            : null;
        if (problem is not null)
        {
            throw new InputException(problem);
        }

        // The engine writes in a folder of its own, so that whatever a failure leaves is removed with it.
        DirectoryInfo draft = Directory.CreateDirectory($"{path}.{Guid.NewGuid():N}.draft");
        try
        {
            string saved = Path.Combine(draft.FullName, EmbeddedClient.FileName);
            await using var client = new EmbeddedClient(folder, options.Embedded);
            await client.SaveAsync(saved, cancellation);
            if (!OperatingSystem.IsWindows())
            {
                UnixFileMode mode = File.GetUnixFileMode(Path.Combine(folder, EmbeddedClient.FileName));
                File.SetUnixFileMode(saved, mode | UnixFileMode.UserWrite);
            }

            File.Move(saved, path, options.Replace);
        }
        finally
        {
            draft.Delete(recursive: true);
        }
    }

    /// <summary>Makes a backup the graph of a folder that nobody has open, once the engine has read it whole.</summary>
    /// <param name="file">The backup, which stays as it is.</param>
    /// <param name="folder">The graph's folder, which is made if need be.</param>
    /// <param name="options">Whether a graph that is there may be replaced, and where the engine is.</param>
    /// <param name="cancellation">Stops the waiting.</param>
    /// <returns>The folder beside this one to which a replaced graph was moved, or null.</returns>
    public static async Task<string?> RestoreAsync(
        string file, string folder, BackupOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        string? problem = !File.Exists(file) ? $"There is no backup file '{file}'."
            : File.Exists(folder) ? $"The embedded graph needs a folder, and '{folder}' is a file."
            : GraphFolder.HoldsAnything(folder) && !options.Replace
                ? $"There is a graph in '{folder}'. Name another folder, or let BackupOptions.Replace move it aside."
            : null;
        if (problem is not null)
        {
            throw new InputException(problem);
        }

        string graph = Path.Combine(folder, EmbeddedClient.FileName);
        bool isNew = !Directory.Exists(folder);
        DirectoryInfo draft = Directory.CreateDirectory(graph + ".restoring");
        try
        {
            string copy = Path.Combine(draft.FullName, Guid.NewGuid().ToString("N"), EmbeddedClient.FileName);
            GraphFolder.Copy(file, copy);
            await OpenAsync(Path.GetDirectoryName(copy)!, options.Embedded, cancellation);
            if (!options.Replace || !GraphFolder.HoldsAnything(folder))
            {
                File.Move(copy, graph);
                return null;
            }

            return GraphFolder.Replace(folder, copy);
        }
        catch (GraphException exception) when (exception.Code is "damaged")
        {
            throw new InputException($"'{file}' is not a whole backup of a graph. Nothing was changed.");
        }
        finally
        {
            draft.Delete(recursive: true);
            if (isNew && Directory.GetFileSystemEntries(folder) is [])
            {
                Directory.Delete(folder);
            }
        }
    }

    /// <summary>Opens a graph whose log is damaged, and keeps the commits before the damage.</summary>
    /// <returns>The folder with the rest of the log, or null if there was no damage.</returns>
    public static async Task<string?> SalvageAsync(
        string folder, EmbeddedOptions? options = null, CancellationToken cancellation = default)
    {
        try
        {
            await OpenAsync(folder, (options ?? new()) with { Salvage = false }, cancellation);
            return null;
        }
        catch (GraphException exception) when (exception.Code is "damaged-log")
        {
            await OpenAsync(folder, (options ?? new()) with { Salvage = true }, cancellation);
            return Path.Combine(folder, GraphFolder.Log + ".damaged");
        }
    }

    private static bool IsInside(string path, string folder) => Path.GetRelativePath(folder, path) is var relative
        && !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";

    private static async Task OpenAsync(string folder, EmbeddedOptions options, CancellationToken cancellation)
    {
        await using var client = new EmbeddedClient(folder, options);
        await client.OpenAsync(cancellation);
    }
}
