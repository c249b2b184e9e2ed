namespace CascadeGraphDb.Files;

/// <summary>An edge list, <c>fan friend</c> with no header, as SNAP and KONECT have them.</summary>
internal sealed class EdgesLayout : ILayout
{
    public Layout Name => Layout.Edges;

    public bool Holds(FileKind kind) => kind == FileKind.Fans;

    public Shape? Find(Probe probe)
    {
        if (probe.Part.Rows?.Names is not null || probe.Table is not { } table
            || !(probe.Named == Name || Fits(table, probe.Options)))
        {
            return null;
        }

        // Links that start with nothing but self-links are more likely nodes that are named by their ids.
        if (probe.Guesses && table.Data.Count > 3 && table.Data.Take(3).All(row => row[0] == row[1]))
        {
            throw NetInfLayout.Doubt(probe.Part.Name);
        }

        string comment = table.Rows().First() is { IsComment: true } first ? string.Join(' ', first.Cells) : "";
        bool isKonect = comment.StartsWith('%') || (probe.Named == Name && table.Width == 4);
        ColumnMap columns = new ColumnMap(probe.Part.Name, probe.Options, [])
            .With(FileKind.Fans, Role.Fan, Role.Friend, null, isKonect && table.Width >= 4 ? Role.Since : null);
        Shape shape = NumberedLayout.Headed(table, Name, columns, probe);
        return shape with
        {
            IsUndirected = comment.TrimStart('%', '#', ' ').Split(' ')[0] is "sym" or "Undirected",
            Width = isKonect ? null : shape.Width,
            Note = shape.Note ?? (table.Width > 2 && !columns.IsTaken(2) ? OnThirdColumn(table) : null),
        };
    }

    /// <summary>With ids that are words, a first row that is no known header might be an unknown one.</summary>
    private static bool Fits(Sample sample, ReadOptions options) =>
        ColumnMap.Position(Role.Fan, options) is 0 or 1 && ColumnMap.Position(Role.Friend, options) < 2
        || ColumnMap.Position(Role.Friend, options) is 0 or 1 && ColumnMap.Position(Role.Fan, options) < 2
        || (sample.Rows().First().IsComment && sample.Separator is '\t' or DelimitedText.Spaces)
        || (sample.Width == 2 && IsNumbers(sample.Data[0]) && sample.Data.Mostly(IsNumbers));

    private static bool IsNumbers(Row row) =>
        Cells.IsDigits(row[0].TrimStart('-')) && Cells.IsDigits(row[1].TrimStart('-'));

    private static string OnThirdColumn(Sample table) => "Its third column was not used." + (
        table.Data.Mostly(row => TimeHints.IsCalendar(row[2]))
            ? " It holds times, which ReadOptions.Columns since=3 would use."
            : table.Data.Mostly(row => Cells.Number(row[2]) is > 0 and <= 1)
                && table.Data.Exists(row => Cells.Number(row[2]) < 1)
                ? " If it holds transmission rates, give ReadOptions.Columns alpha=3."
                : "");
}
