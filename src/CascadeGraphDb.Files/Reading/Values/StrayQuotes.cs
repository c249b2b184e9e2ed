using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Finds a quote that was only part of a text, and has joined its row with those down to the next such quote. The
/// lines of a value that really has line breaks do not each look like a whole row.
/// </summary>
internal static class StrayQuotes
{
    private const string Choice = "If quotes mean nothing in this file, give ReadOptions.Quotes none. If the value "
        + "really has line breaks, give ReadOptions.Quotes doubled.";

    public static void Check(Sheet sheet)
    {
        string[] lines = sheet.Rows.Copy().Text!.Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        int rows = lines.Skip(1).Count(line => IsRow(sheet, line));
        if (rows == 0 || !IsRow(sheet, lines[0]))
        {
            return;
        }

        // Without a time to go by, a line of prose can look like a row. Skipping this one would lose them all.
        string problem =
            $"a quote opens a value that takes in what looks like {Say.Count(rows, "further row")}. {Choice}";
        if (sheet.Kind == FileKind.Votes)
        {
            throw new InputException($"{sheet.Place(null)}: {problem}");
        }

        if (!sheet.Warnings.Exists(warning => warning.EndsWith(Choice, StringComparison.Ordinal)))
        {
            sheet.Warnings.Add($"On line {Say.Number(sheet.Rows.Line)}, {problem}");
        }
    }

    private static bool IsRow(Sheet sheet, string line)
    {
        string[] cells = sheet.Shape.Separator == DelimitedText.Spaces
            ? Cells.Words(line)
            : line.Split(sheet.Shape.Separator!.Value, StringSplitOptions.TrimEntries);
        int[] columns = [.. Role.RequiredFor(sheet.Kind, sheet.Options).Select(role => sheet.Columns[role])];
        if (cells.Length <= columns.Max() || (sheet.Kind != FileKind.Votes && cells.Length < sheet.Width))
        {
            return false;
        }

        // A separator inside a text pushes the later columns to the right.
        int time = sheet.Columns[Role.Time], shift = Math.Max(0, cells.Length - sheet.Width);
        return sheet.Kind == FileKind.Votes
            ? IsLike(cells[time], sheet[Role.Time]) || IsLike(cells[time + shift], sheet[Role.Time])
            : columns.All(column => cells[column] != "" && !cells[column].Contains(' '));
    }

    private static bool IsLike(string cell, ReadOnlySpan<char> time) => TimeHints.IsCalendar(cell.Trim('"'))
        || (Cells.IsNumber(cell.Trim('"')) && !TimeHints.IsCalendar(time.ToString()));
}
