using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>Keeps the skipped rows as CSV. A live stream may never end, so there each is written at once.</summary>
internal sealed class BadRowFile : IDisposable
{
    private static readonly Table BadRows = new(
        "bad-rows",
        [
            new("file", ColumnType.Text),
            new("line", ColumnType.Whole),
            new("problem", ColumnType.Text),
            new("row", ColumnType.Text),
        ]);

    private readonly FileStream _file;
    private readonly IRowEncoder _rows;
    private bool _closed;

    public BadRowFile(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        _file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
        _rows = TableOutput.To(_file, BadRows, new WriteOptions()).NewEncoder(block => block.Write());
    }

    public void Add(Sheet sheet, BadRowException bad)
    {
        Row row = sheet.Rows.Copy();
        _rows.Add(
        [
            Cell.OfText(sheet.Name),
            Cell.OfWhole(row.Line),
            Cell.OfText(bad.Message[(sheet.Name.Length + 2)..]),
            Cell.OfText(row.Text ?? string.Join(',', row.Cells)),
        ]);
        if (sheet.IsLive)
        {
            _rows.Flush();
        }
    }

    public void Dispose()
    {
        if (!_closed)
        {
            _closed = true;
            using (_file)
            {
                _rows.Flush();
            }
        }
    }
}
