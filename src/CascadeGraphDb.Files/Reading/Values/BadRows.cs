using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>One row is wrong, and the rest can be read without it.</summary>
internal sealed class BadRowException(string place, string problem) : InputException($"{place}: {problem}.");

/// <summary>Refuses bad rows, or counts them and keeps them as CSV.</summary>
internal sealed class BadRows(ReadOptions options) : IDisposable
{
    private FileStream? _file;
    private IRowEncoder? _saved;

    public void Skip(Sheet sheet, BadRowException bad)
    {
        if (!options.SkipBadRows)
        {
            throw new InputException($"{bad.Message} To go on without such rows, give ReadOptions.SkipBadRows.", bad);
        }

        (sheet.BadRows, sheet.FirstBadRow) = (sheet.BadRows + 1, sheet.FirstBadRow ?? bad);
        if (options.BadRowsFile is null)
        {
            return;
        }

        Row row = sheet.Rows.Copy();
        (_saved ??= Open(options.BadRowsFile)).Add(
        [
            Cell.OfText(sheet.Name),
            Cell.OfWhole(row.Line),
            Cell.OfText(bad.Message[(sheet.Name.Length + 2)..]),
            Cell.OfText(row.Text ?? string.Join(',', row.Cells)),
        ]);

        // A live stream may never end.
        if (sheet.IsLive)
        {
            _saved.Flush();
        }
    }

    /// <summary>Warns of a table's skipped rows, or of its having none at all.</summary>
    public void Tell(Sheet sheet, long goodRows)
    {
        if (sheet.FirstBadRow is { } first)
        {
            string saved = options.BadRowsFile is null ? "" : $", saved in {options.BadRowsFile}";
            sheet.Warnings.Add(goodRows > 0 || sheet.IsLive
                ? $"Skipped {Say.Count(sheet.BadRows, "bad row")}{saved}. The first: {first.Message}"
                : throw new InputException($"{first.Message} No row of the file is good.", first));
        }
        else if (goodRows == 0)
        {
            sheet.Warnings.Add(sheet.Filter is { } filter ? $"No row has {filter.Description}."
                : sheet.Shape.Layout == Layout.Table ? "It has a header but no rows."
                : $"It holds no {Say.Kind(sheet.Kind)}.");
        }
    }

    public void Dispose()
    {
        using FileStream? file = _file;
        IRowEncoder? saved = _saved;
        (_file, _saved) = (null, null);
        saved?.Flush();
    }

    private IRowEncoder Open(string path)
    {
        Column[] columns =
        [
            new("file", ColumnType.Text),
            new("line", ColumnType.Whole),
            new("problem", ColumnType.Text),
            new("row", ColumnType.Text),
        ];
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        _file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
        return TableOutput.To(_file, new Table("bad-rows", columns), new()).NewEncoder(block => block.Write());
    }
}
