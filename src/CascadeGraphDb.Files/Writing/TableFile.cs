using System.Text;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>Writes and reads one table.</summary>
public static class TableFile
{
    /// <summary>Writes a file whole, or leaves what was there. Its folder is made if need be.</summary>
    public static void Write(string path, Table table, WriteOptions options, Action<IRowSink> rows)
    {
        string name = Path.GetFileName(path);
        using var files = new StagedFiles(Path.GetDirectoryName(path) is { Length: > 0 } folder ? folder : ".");
        var output = TableOutput.To(files.Create(name), table, options);
        output.Write(rows);
        files.Complete(name, output);
        files.Commit();
    }

    /// <summary>Writes a table as CSV or JSON Lines.</summary>
    /// <exception cref="ArgumentException">The format is Parquet, which is not text.</exception>
    public static void Write(TextWriter output, Table table, WriteOptions options, Action<IRowSink> rows)
    {
        if (options.Format == TableFormat.Parquet)
        {
            throw new ArgumentException("Parquet cannot be written as text.", nameof(options));
        }

        new TextOutput(table, options, (bytes, count) => output.Write(Encoding.UTF8.GetString(bytes, 0, count)))
            .Write(rows);
    }

    /// <summary>
    /// Reads a table back from whichever format is in the folder, the newest if there are several. Ids are as they
    /// were before they were written. Columns go by name, and one that the file lacks gives empty cells.
    /// </summary>
    /// <exception cref="InputException">The folder has no such table, or a value does not suit its column.</exception>
    public static void Read(string folder, Table table, IRowSink sink) =>
        ReadAhead.Run(ahead => TableReader.Read(folder, table, ahead), table.Columns.Count, sink);
}
