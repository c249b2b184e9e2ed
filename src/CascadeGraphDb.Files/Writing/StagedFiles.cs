using System.Text;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Files that are written under hidden names in their folder, and take their real names only when all are whole.
/// </summary>
internal sealed class StagedFiles : IDisposable
{
    private const string Prefix = ".cascadegraph-", Ending = ".partial";

    private readonly string _folder;
    private readonly List<string> _madeFolders = [];
    private readonly List<Staged> _files = [];
    private readonly List<string> _obsolete = [];

    public StagedFiles(string folder)
    {
        if (folder.Length == 0 || folder.Contains('\0'))
        {
            throw new InputException("The name of the output folder is empty or not valid.");
        }

        _folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        for (string? path = _folder; path is not null && !Directory.Exists(path); path = Path.GetDirectoryName(path))
        {
            _madeFolders.Add(File.Exists(path)
                ? throw new InputException($"Cannot write to {folder}: {path} is a file, not a folder.")
                : path);
        }

        Directory.CreateDirectory(_folder);
        RemoveLeftovers();
    }

    public Stream Create(string name)
    {
        string path = Path.Combine(_folder, name), hidden = HiddenName();
        if (Directory.Exists(path))
        {
            throw new InputException($"Cannot write {path}: it is a folder.");
        }

        var stream = new FileStream(hidden, FileMode.CreateNew, FileAccess.Write, FileShare.None);
        _files.Add(new Staged(stream, hidden, path, HiddenName()));
        return stream;
    }

    /// <summary>Ends a table, and sees that the note on raw ids stands beside it only if it needs one.</summary>
    public void Complete(string name, TableOutput output)
    {
        output.Complete();
        if (output.LooksEscaped)
        {
            Create(name + FormulaGuard.RawNoteEnding).Write(Encoding.UTF8.GetBytes(FormulaGuard.RawNote));
        }
        else
        {
            _obsolete.Add(Path.Combine(_folder, name + FormulaGuard.RawNoteEnding));
        }
    }

    /// <summary>Renames every file, or puts back the earlier ones if one cannot be replaced.</summary>
    public void Commit()
    {
        _files.ForEach(file => file.Stream.Dispose());
        int placed = 0;
        try
        {
            for (; placed < _files.Count; placed++)
            {
                _files[placed].Place();
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            _files[..placed].ForEach(file => file.PutBack());
            throw;
        }

        _obsolete.ForEach(File.Delete);
        _madeFolders.Clear();
    }

    public void Dispose()
    {
        foreach (Staged file in _files)
        {
            Try(file.Stream.Dispose);
            Try(() => File.Delete(file.Hidden));
            Try(() => File.Delete(file.Earlier));
        }

        _madeFolders.ForEach(folder => Try(() => Directory.Delete(folder)));
    }

    /// <summary>Tidying must not hide the failure that called for it.</summary>
    private static void Try(Action tidy)
    {
        try
        {
            tidy();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
        }
    }

    private string HiddenName() => Path.Combine(_folder, Prefix + Path.GetRandomFileName() + Ending);

    /// <summary>A killed run leaves its hidden files. Those of a run in progress are locked, and stay.</summary>
    private void RemoveLeftovers()
    {
        foreach (string path in Directory.GetFiles(_folder, Prefix + "*" + Ending))
        {
            Try(() => File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.None, FileOptions.DeleteOnClose)
                .Dispose());
        }
    }

    private sealed class Staged(Stream stream, string hidden, string path, string earlier)
    {
        public Stream Stream => stream;

        public string Hidden => hidden;

        public string Earlier => earlier;

        public void Place()
        {
            if (File.Exists(path))
            {
                File.Replace(hidden, path, earlier);
            }
            else
            {
                File.Move(hidden, path);
            }
        }

        public void PutBack()
        {
            if (File.Exists(earlier))
            {
                File.Move(earlier, path, overwrite: true);
            }
            else
            {
                File.Delete(path);
            }
        }
    }
}
