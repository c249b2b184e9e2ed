using System.Globalization;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>Writes and reads one table.</summary>
public static class TableFile
{
    /// <summary>Writes a file whole, or leaves what was there.</summary>
    public static void Write(string path, Table table, WriteOptions options, Action<IRowSink> rows)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        using (var writer = new StreamWriter(path + ".partial"))
        {
            Write(writer, table, options, rows);
        }

        File.Move(path + ".partial", path, overwrite: true);
    }

    /// <summary>Writes a table as text.</summary>
    public static void Write(TextWriter output, Table table, WriteOptions options, Action<IRowSink> rows)
    {
        output.Write(string.Join(',', table.Columns.Select(column => column.Name)) + "\n");
        rows(new Sink(output, table));
    }

    /// <summary>Reads a table back by column name. A column that the file lacks gives empty cells.</summary>
    public static void Read(string folder, Table table, IRowSink sink) =>
        NetworkReader.Each([Path.Combine(folder, table.Name + ".csv")], new(), row => sink.Add(
        [
            .. table.Columns.Select(column => row.GetValueOrDefault(column.Name) is not { Length: > 0 } text
                ? default
                : column.Type switch
                {
                    ColumnType.Text => Cell.OfText(text),
                    ColumnType.Whole => Cell.OfWhole((long)NetworkReader.Number(text)),
                    ColumnType.Real => Cell.OfReal(NetworkReader.Number(text)),
                    ColumnType.Flag => Cell.OfFlag(text == "true"),
                    ColumnType.Time => Cell.OfWhole(Instant.From(DateTimeOffset.Parse(text, CultureInfo.InvariantCulture))),
                    _ => Cell.OfReals([.. text.Split(' ').Select(NetworkReader.Number)]),
                }),
        ]));

    private sealed class Sink(TextWriter output, Table table) : IRowSink
    {
        public void Add(ReadOnlySpan<Cell> row) => output.Write(string.Join(',', row.ToArray().Select(Show)) + "\n");

        private string Show(Cell cell, int column) => cell.IsEmpty ? "" : table.Columns[column].Type switch
        {
            ColumnType.Text => cell.Text.AsSpan().ContainsAny(",\"\r\n") ? $"\"{cell.Text.Replace("\"", "\"\"")}\"" : cell.Text,
            ColumnType.Whole => cell.Whole.ToString(CultureInfo.InvariantCulture),
            ColumnType.Real => cell.Real.ToString(CultureInfo.InvariantCulture),
            ColumnType.Flag => cell.Flag ? "true" : "false",
            ColumnType.Time => Instant.Format(cell.Whole),
            _ => string.Join(' ', cell.Reals.Select(real => real.ToString(CultureInfo.InvariantCulture))),
        };
    }
}
