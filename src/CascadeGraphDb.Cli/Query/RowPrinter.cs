using System.Text;
using CascadeGraphDb.Engine.Tables;
using CascadeGraphDb.Files;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal enum RowFormat
{
    Table,
    Csv,
    Json,
}

/// <summary>Prints a query's rows. A table rounds its numbers; CSV and JSON keep every digit.</summary>
internal static class RowPrinter
{
    public static void PrintRows(this Terminal terminal, CypherResult result, RowFormat format, bool rawText = false)
    {
        if (format == RowFormat.Json)
        {
            PrintJson(terminal.Out, result);
        }
        else if (result.Columns.Count > 0 && format == RowFormat.Csv)
        {
            PrintCsv(terminal, result, rawText);
        }
        else if (result.Columns.Count > 0)
        {
            terminal.PrintTable(result.Columns, result.Rows);
        }
    }

    private static void PrintJson(TextWriter output, CypherResult result)
    {
        output.Write('[');
        foreach (var (index, row) in result.Rows.Index())
        {
            output.Write(index == 0 ? "\n  " : ",\n  ");
            output.Write(AsJson(result.Columns.Zip(row, KeyValuePair.Create)));
        }

        output.WriteLine(result.Rows.Count == 0 ? "]" : "\n]");
    }

    private static void PrintCsv(Terminal terminal, CypherResult result, bool rawText)
    {
        var table = new Table("query", [.. result.Columns.Select(name => new Column(name, ColumnType.Text))]);
        TableFile.Write(terminal.Out, table, new WriteOptions { RawIds = rawText }, sink =>
        {
            foreach (IReadOnlyList<object?> row in result.Rows)
            {
                sink.Add([.. row.Select(value => Cell.OfText(value switch
                {
                    null => null,
                    string text => terminal.OutIsScreen ? Terminal.Printable(text) : text,
                    _ => AsJson(value),
                }))]);
            }
        });
    }

    private static string AsJson(object? value) => Encoding.UTF8.GetString(CypherJson.Encode(value).Span);
}
