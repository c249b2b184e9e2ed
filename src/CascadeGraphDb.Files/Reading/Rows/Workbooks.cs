using System.Globalization;
using System.Text;
using ExcelDataReader;
using static CascadeGraphDb.Files.SourceStream;

namespace CascadeGraphDb.Files;

/// <summary>Reads Excel's workbooks. A formula gives the value that was saved with it.</summary>
internal static class Workbooks
{
    public static IEnumerable<Part> Sheets(Stream file, Origin origin)
    {
        // The library asks for Windows-1252 whatever the file holds.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        file.Position = 0;
        using (file)
        {
            using IExcelDataReader book = Blaming(origin.Name, () => ExcelReaderFactory.CreateReader(file));
            for (bool more = book.ResultsCount > 0; more; more = Blaming(origin.Name, book.NextResult))
            {
                if (origin.Wants(book.Name ?? "") && (origin.Wanted is not null || book.VisibleState == "visible"))
                {
                    Origin sheet = origin.Entry(book.Name ?? "", book.ResultsCount > 1);
                    yield return sheet.Part(null, new Rows(RowsOf(book, sheet.Name))) with { IsSheet = true };
                }
            }
        }
    }

    private static IEnumerable<Row> RowsOf(IExcelDataReader sheet, string name)
    {
        const int MostRows = 1 << 20;
        for (int line = 1; Blaming(name, () => line <= MostRows + 1 ? sheet.Read() : throw TooManyRows()); line++)
        {
            yield return new Row(line, [.. Enumerable.Range(0, sheet.FieldCount).Select(cell => Text(sheet[cell]))]);
        }
    }

    private static InvalidDataException TooManyRows() => new("It has more rows than a sheet can.");

    /// <summary>A time of day is stored as a date before 1900.</summary>
    private static string Text(object? cell) => cell is DateTime { Year: < 1900 } clock
        ? clock.ToString("HH:mm:ss.FFF", CultureInfo.InvariantCulture)
        : CellText.Of(cell);
}
