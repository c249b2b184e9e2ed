using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

/// <summary>Where a report and its plots go.</summary>
internal static class ReportFiles
{
    /// <summary>Refuses, before the work is done, paths that could not be written or that would lose data.</summary>
    public static void Check(string page, string? plots)
    {
        // The ending keeps a slip such as "--out votes.csv" from replacing the data.
        if (Path.GetExtension(page).ToLowerInvariant() is not (".html" or ".htm") || Directory.Exists(page))
        {
            throw new InputException($"--out must name a file that ends in .html, not '{page}'.");
        }

        if (plots is "")
        {
            throw new InputException("--plots needs the name of a folder.");
        }

        string pagePath = Path.GetFullPath(page);
        string?[] folders = [Path.GetDirectoryName(pagePath), plots is null ? null : Path.GetFullPath(plots)];
        foreach (string? folder in folders)
        {
            for (string? path = folder; path is not null; path = Path.GetDirectoryName(path))
            {
                if (File.Exists(path) || path == pagePath)
                {
                    throw new InputException($"Cannot write to {folder}: {path} is a file, not a folder.");
                }
            }
        }
    }

    /// <summary>An earlier file of this name stays until the new one is whole.</summary>
    public static void Write(string path, byte[] bytes)
    {
        string folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName;
        string partial = Path.Combine(folder, $".{Path.GetRandomFileName()}.partial");
        try
        {
            File.WriteAllBytes(partial, bytes);
            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
