using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Finds the numbers in a file whose header does not name them: one on each line, or the only such column.
/// </summary>
internal sealed class ValueLayout : ILayout
{
    public Layout Name => Layout.Table;

    public bool Holds(FileKind kind) => kind == FileKind.Values;

    public Shape? Find(Probe probe)
    {
        var (samples, options) = (probe.Samples, probe.Options);
        Sample sample = samples.Find(each => each.Width > 1 && each.Separator != options.DecimalMark)
            ?? samples.Find(each => each.Separator == ',' && each.Data.Mostly(row => row.Cells is [_, ""]))
            ?? samples[^1];
        int start = sample.Data.FindIndex(row => row.Cells.Length >= sample.Width && row.Cells.Any(LooksNumeric));
        if (start < 0 || probe.Part.Rows?.Names is not null)
        {
            return null;
        }

        Row? header = start > 0 ? sample.Data[start - 1] : null;
        var columns = new ColumnMap(sample.Part.Name, options, header?.Cells ?? []);
        return !Choose(columns, sample.Data[start..], probe)
            ? null
            : sample.Shape(Layout.Table, columns) with
            {
                HeaderLine = header?.Line ?? 0,
                Width = Math.Max(sample.Width, header?.Cells.Length ?? 1),
                Note = header is null ? null : $"Line {header.Line} ({Say.Quote(header[0])}) was taken for a header.",
            };
    }

    /// <summary>Sets the column of values, if there is one.</summary>
    public static bool Choose(ColumnMap columns, List<Row> rows, Probe probe)
    {
        var (part, _, options) = probe;
        int width = rows.Count == 0 ? 0 : rows.Max(row => row.Cells.Length);
        int[] numeric = options.Columns.ContainsKey(Role.Value.Name)
            ? [.. Enumerable.Range(0, width).Where(column => column == ColumnMap.Position(Role.Value, options))]
            : [.. Enumerable.Range(0, width).Where(column => width == 1 || HoldsNumbers(column))];

        // Alone, a column of counts is the values, as in a table of words.
        int counts = columns.IsNamed(Role.Frequency) ? columns.Named(Role.Frequency) : columns.Sure(Role.Frequency);
        columns[Role.Frequency] = numeric is [var alone] && alone == counts ? -1 : counts;
        numeric = [.. numeric.Where(column => column != columns[Role.Frequency])];
        if (numeric.Length > 1)
        {
            IEnumerable<string> names =
                numeric.Select(column => columns.Header.ElementAtOrDefault(column) ?? $"{column + 1}");
            throw new InputException(
                $"{part.Name} has several columns of numbers: {Say.Clip(string.Join(", ", names), 400)}. Choose with "
                + "ReadOptions.Columns value=NAME or a number, and count=NAME if one says how often each value "
                + "occurs. Give ReadOptions.DecimalMark comma if they are the halves of one number.");
        }

        columns[Role.Value] = numeric is [var only] ? only : -1;
        return numeric is not [];

        bool HoldsNumbers(int column) =>
            2 * rows.Count(row => LooksNumeric(row[column])) > rows.Count(row => row[column].Length > 0);
    }

    private static bool LooksNumeric(string cell) => Cells.IsNumber(cell.Replace(",", ""));
}
