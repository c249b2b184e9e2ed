using System.Globalization;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ICSharpCode.SharpZipLib.Zip;
using static CascadeGraphDb.Files.SourceStream;

namespace CascadeGraphDb.Files;

/// <summary>Reads Excel's workbooks. A formula gives the value that was saved with it.</summary>
internal static class Workbooks
{
    /// <summary>The library knows that a workbook counts from 1904 if it says "1", but not "true".</summary>
    public static int DaysToAdd(ZipFile book)
    {
        if (book.GetEntry("xl/workbook.xml") is not { } entry)
        {
            return 0;
        }

        using var xml = XmlReader.Create(book.GetInputStream(entry));
        while (xml.Read() && xml.LocalName != "workbookPr")
        {
        }

        return xml.GetAttribute("date1904") == "true" ? (new DateTime(1904, 1, 1) - DateTime.FromOADate(0)).Days : 0;
    }

    public static IEnumerable<Part> Sheets(Stream file, Origin origin, int daysToAdd = 0)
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
                    var rows = new Rows(RowsOf(book, sheet.Name, daysToAdd));
                    yield return sheet.Part(null, rows) with { IsSheet = true };
                }
            }
        }
    }

    private static IEnumerable<Row> RowsOf(IExcelDataReader sheet, string name, int daysToAdd)
    {
        const int MostRows = 1 << 20;
        for (int line = 1; Blaming(name, () => line <= MostRows + 1 ? sheet.Read() : throw TooManyRows()); line++)
        {
            yield return new Row(line, [.. Enumerable.Range(0, sheet.FieldCount).Select(Cell)]);
        }

        string Cell(int column) => Text(sheet[column], daysToAdd);
    }

    private static InvalidDataException TooManyRows() => new("It has more rows than a sheet can.");

    /// <summary>A time of day is stored as a date on the workbook's first day.</summary>
    private static string Text(object? cell, int daysToAdd) => cell switch
    {
        DateTime clock when clock.Year < 1900 || clock.Date == new DateTime(1904, 1, 1) =>
            clock.ToString("HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        DateTime { Year: < 9990 } date => CellText.Of(date.AddDays(daysToAdd)),
        _ => CellText.Of(cell),
    };
}
