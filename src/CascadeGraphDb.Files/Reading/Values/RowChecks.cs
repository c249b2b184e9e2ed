namespace CascadeGraphDb.Files;

/// <summary>Tells whether a sheet's current row is data, and whether it is whole.</summary>
internal static class RowChecks
{
    /// <summary>
    /// A row with more values than columns has a separator inside a value, which has shifted the rest.
    /// </summary>
    public static void CheckRow(this Sheet sheet)
    {
        Rows rows = sheet.Rows;
        if (rows.Copied is { } row && (row.Fault ?? DoubledKey(sheet, row)) is { } fault)
        {
            throw sheet.Bad(null, fault);
        }

        for (int column = sheet.Width; column < rows.Count; column++)
        {
            if (!rows[column].IsEmpty)
            {
                throw sheet.Bad(
                    null,
                    $"{Say.Quote(rows[column])} stands in column {column + 1}, but the table has {sheet.Width}. "
                    + "A value with the separator in it needs quotes");
            }
        }
    }

    /// <summary>Under a header an id may start with #, so there a comment is only what could not be a row.</summary>
    public static bool IsComment(this Sheet sheet)
    {
        Rows rows = sheet.Rows;
        if (rows[0] is not (['#' or '%', ..] and var first) || rows.Names is not null || NumberColumn.IsError(first))
        {
            return false;
        }

        bool isProse = first is [_] or [_, ' ', ..];
        return sheet.Shape.Layout == Layout.Edges
            || (rows.Count == 1 && (sheet.Width > 1 || isProse || sheet.Kind == FileKind.Values))
            || (isProse && (rows.Count != sheet.Width || sheet.Shape.Separator == DelimitedText.Spaces));
    }

    /// <summary>Files that were joined end to end bring their headers along.</summary>
    public static bool RepeatsHeader(this Sheet sheet)
    {
        var (header, column) = (sheet.Columns.Header, sheet.FirstColumn);
        return sheet.Shape.HeaderLine > 0 && column < header.Count
            && sheet.Rows[column].SequenceEqual(header[column]) && sheet.Rows.Copy().Cells.SequenceEqual(header);
    }

    private static string? DoubledKey(Sheet sheet, Row row) =>
        Array.FindIndex(row.Doubled, sheet.Rows.Needs) is >= 0 and var index
            ? $"the key {Say.Quote(sheet.Columns.Header[row.Doubled[index]])} stands twice"
            : null;
}
