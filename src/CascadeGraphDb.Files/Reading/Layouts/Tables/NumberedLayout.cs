namespace CascadeGraphDb.Files;

/// <summary>A table whose columns the options give by number.</summary>
internal sealed class NumberedLayout : ILayout
{
    public Layout Name => Layout.Table;

    public bool Holds(FileKind kind) => kind != FileKind.Values;

    public Shape? Find(Probe probe) => probe.IsNumbered && probe.Part.Rows?.Names is null && probe.Table is { } table
        ? Headed(table, Name, new ColumnMap(probe.Part.Name, probe.Options, []).With(probe.Kind), probe)
        : null;

    /// <summary>A first row of words above numbers or times is a header in a language that is not known here.</summary>
    public static Shape Headed(Sample sample, Layout layout, ColumnMap columns, Probe probe)
    {
        Row first = sample.Data.Find(row => row.Cells.Length >= sample.Width)!;
        List<Row> rest = sample.Data.FindAll(row => row.Line > first.Line);
        bool isHeader = probe.Kind == FileKind.Fans
            ? probe.Required.All(role => IsWordAboveNumbers(columns[role]) || NamesAnEnd(first[columns[role]]))
            : probe.Kind != FileKind.Stories && IsWordAboveNumbers(columns[probe.Required[^1]]);
        return !isHeader
            ? sample.Shape(layout, columns) with { Width = sample.Width }
            : sample.Shape(layout, columns) with
            {
                Width = Math.Max(sample.Width, first.Cells.Length),
                HeaderLine = first.Line,
                Note = $"Line {first.Line} ({Say.Clip(string.Join(", ", first.Cells), 60)}) was taken for a header.",
            };

        bool IsWordAboveNumbers(int column) =>
            first[column] is [var letter, ..] && char.IsLetter(letter)
            && rest.Mostly(row => row[column] is [>= '0' and <= '9' or '-', ..]);
    }

    private static bool NamesAnEnd(string cell) => Array.Exists(
        [Role.Fan, Role.Friend, Role.Source, Role.Target, Role.User],
        role => role.Rank(Role.Plain(cell)) != Role.NoMatch);
}
