using System.Globalization;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using csFastFloat;

namespace CascadeGraphDb.Files;

/// <summary>Turns a written table's rows back into cells.</summary>
internal sealed class TableReader(Table table, Rows rows, List<string> header, bool escaped)
{
    private const int RecentTexts = 1 << 12;

    private readonly Cell[] _cells = new Cell[table.Columns.Count];
    private readonly ColumnType[] _types = [.. table.Columns.Select(column => column.Type)];
    private readonly string?[] _seen = new string?[RecentTexts];

    /// <summary>Each of the table's columns in the file, whose names may grow as it is read.</summary>
    private int[] _columns = [];
    private int _knownNames = -1;

    public static void Read(string folder, Table table, IRowSink sink)
    {
        string path = Newest(folder, table);
        var options = new ReadOptions { Limits = new() { UnpackedMegabytes = int.MaxValue } };
        using var reading = new Reading(options, CancellationToken.None);
        foreach (Part part in Unpacker.Open(path, reading).Select(JsonRows.Convert))
        {
            if (part.Rows is null && path.EndsWith(".jsonl", StringComparison.Ordinal) && part.Lines!.Head() is "")
            {
                return;
            }

            // A spreadsheet may have saved it again with its own separator.
            Rows rows = part.Rows ?? Sample.Of(part, options)
                .MaxBy(sample => sample.Rows().FirstOrDefault()?.Cells.Count(name => table.IndexOf(name) >= 0))!.Open();
            rows.Exact = true;
            List<string> header = rows.Names ?? (rows.Next() ? [.. rows.Copy().Cells] : []);
            rows.Needs = column => table.IndexOf(header[column]) >= 0;
            bool escaped = rows.Names is null && !File.Exists(path + FormulaGuard.RawNoteEnding);
            new TableReader(table, rows, header, escaped).ReadInto(sink, path);
        }
    }

    private static string Newest(string folder, Table table) => Enum.GetValues<TableFormat>()
        .Select(format => Path.Combine(folder, new WriteOptions { Format = format }.FileNameOf(table)))
        .Where(File.Exists)
        .MaxBy(File.GetLastWriteTimeUtc)
        ?? throw new InputException(Directory.Exists(folder)
            ? $"{folder} has no {table.Name}.csv, {table.Name}.parquet or {table.Name}.jsonl."
            : $"There is no folder '{folder}'.");

    private void ReadInto(IRowSink sink, string path)
    {
        while (rows.Next())
        {
            sink.Add(ParseRow() is { } fault
                ? throw new InputException($"{path}, line {Say.Number(rows.Line)}: {fault}.")
                : _cells);
        }
    }

    /// <summary>Fills the cells, or says what is wrong with the row.</summary>
    private string? ParseRow()
    {
        if (_knownNames != header.Count)
        {
            (_columns, _knownNames) = ([.. table.Columns.Select(column => header.IndexOf(column.Name))], header.Count);
        }

        bool isWhole = rows.Names is not null || rows.Count == header.Count;
        string? fault = rows.Copied?.Fault
            ?? (_columns[0] < 0 ? $"there is no column {table.Columns[0].Name}" : null)
            ?? (isWhole ? null : $"it has {rows.Count} values for {header.Count} columns");
        Span<Cell> cells = _cells;
        for (int index = 0; index < cells.Length && fault is null; index++)
        {
            ReadOnlySpan<char> text = rows[_columns[index]];
            ColumnType type = _types[index];
            cells[index] = text.IsEmpty ? default
                : type == ColumnType.Text ? Same(cells[index], escaped ? FormulaGuard.Unescape(text) : text)
                : Parse(text, type);
            fault = cells[index].IsEmpty && !text.IsEmpty && text is not "[]"
                ? $"{Say.Quote(text)} does not suit the column {table.Columns[index].Name}"
                : null;
        }

        return fault;
    }

    /// <summary>Keys repeat from row to row, and one string serves them all.</summary>
    private Cell Same(Cell above, ReadOnlySpan<char> text)
    {
        if (!above.IsEmpty && text.SequenceEqual(above.Text))
        {
            return above;
        }

        ref string? recent = ref _seen[string.GetHashCode(text) & (RecentTexts - 1)];
        return Cell.OfText(recent is not null && text.SequenceEqual(recent) ? recent : recent = text.ToString());
    }

    /// <summary>An empty cell if the text is not of the type.</summary>
    private static Cell Parse(ReadOnlySpan<char> text, ColumnType type) => type switch
    {
        ColumnType.Whole when long.TryParse(text, CultureInfo.InvariantCulture, out long whole) => Cell.OfWhole(whole),
        ColumnType.Whole when Real(text) is { } real && double.IsInteger(real) && Math.Abs(real) < long.MaxValue =>
            Cell.OfWhole((long)real),
        ColumnType.Real => Cell.OfReal(Real(text)),
        ColumnType.Flag when bool.TryParse(text, out bool flag) => Cell.OfFlag(flag),
        ColumnType.Time when DateColumn.TryIso(text) is { } instant => Cell.OfWhole(instant),
        ColumnType.Time when DateTimeOffset.TryParse(
            text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time) =>
            Cell.OfWhole(Instant.From(time)),
        ColumnType.Reals => Reals(text.Trim("[]").ToString()),
        _ => default,
    };

    private static double? Real(ReadOnlySpan<char> text) =>
        ((FastDoubleParser.TryParseDouble(text, out int used, out double real) && used == text.Length)
            || double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out real))
            && double.IsFinite(real)
            ? real
            : null;

    private static Cell Reals(string text)
    {
        double?[] items = Array.ConvertAll(text.Split(CsvEncoder.ListSeparator, ','), item => Real(item));
        return items.Contains(null) ? default : Cell.OfReals(Array.ConvertAll(items, item => item!.Value));
    }
}
