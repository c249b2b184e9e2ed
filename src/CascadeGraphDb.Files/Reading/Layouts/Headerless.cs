namespace CascadeGraphDb.Files;

/// <summary>Recognises the layouts that have no header, or whose columns the options give by number.</summary>
internal static class Headerless
{
    public static Shape? Find(List<Sample> samples, FileKind kind, Layout? layout, ReadOptions options)
    {
        Part part = samples[0].Part;
        bool numbered = Role.RequiredFor(kind).All(role => ColumnMap.Position(role, options) >= 0);
        bool detect = layout is null && !numbered && kind is FileKind.Votes or FileKind.Fans;
        if (part.Rows is null && (layout == Layout.NetInf || (detect && NetInfLayout.Fits(part.Lines!, kind))))
        {
            return NetInfLayout.ShapeOf(part.Lines!, kind, options);
        }

        if (part.Rows is null && kind == FileKind.Votes && (layout == Layout.Cascades || detect)
            && CascadeLayout.Find(part.Lines!, layout is not null) is { } cascades)
        {
            return cascades;
        }

        if (samples.Find(each => each.Width >= Role.RequiredFor(kind).Length) is not { } sample)
        {
            return null;
        }

        var columns = new ColumnMap(part.Name, options, []);
        if (layout == Layout.Digg || (detect && IsDigg(sample, kind)))
        {
            Role[] roles = kind == FileKind.Votes
                ? [Role.Time, Role.User, Role.Story]
                : [Role.Mutual, Role.Since, Role.Fan, Role.Friend];
            return sample.Shape(Layout.Digg, columns.With(kind, roles)) with { Width = roles.Length };
        }

        if (kind == FileKind.Fans && (layout == Layout.Edges || (layout is null && IsEdgeList(sample, options))))
        {
            // Links that start with nothing but self-links are more likely nodes that are named by their ids.
            bool listsNodes = detect && sample.Data.Count > 3 && sample.Data.Take(3).All(row => row[0] == row[1]);
            return listsNodes ? throw NetInfLayout.Doubt(part.Name) : EdgeList(sample, columns, options);
        }

        return numbered ? Headed(sample, Layout.Table, columns.With(kind), kind) : null;
    }

    public static bool IsDigits(string cell) => cell.Length > 0 && !cell.AsSpan().ContainsAnyExceptInRange('0', '9');

    /// <summary>Nine rows in ten, so that a bad row is reported as one and does not hide the layout.</summary>
    public static bool Mostly<T>(this IReadOnlyCollection<T> rows, Func<T, bool> fits) =>
        rows.Count > 0 && 10 * rows.Count(fits) >= 9 * rows.Count;

    private static bool IsDigg(Sample sample, FileKind kind)
    {
        bool named = Path.GetFileName(sample.Part.Name).Contains("digg", StringComparison.OrdinalIgnoreCase);
        return sample.Data.Mostly(row =>
            row.Cells.All(IsDigits)
            && (named || row.Text?.Count('"') == 2 * row.Cells.Length)
            && (kind == FileKind.Votes
                ? row.Cells is [{ Length: 10 }, { Length: < 10 }, { Length: < 10 }]
                : row.Cells is ["0" or "1", "0" or { Length: 10 }, _, _]));
    }

    /// <summary>With ids that are words, a first row that is no known header might be an unknown one.</summary>
    private static bool IsEdgeList(Sample sample, ReadOptions options) =>
        ColumnMap.Position(Role.Fan, options) is 0 or 1 && ColumnMap.Position(Role.Friend, options) < 2
        || ColumnMap.Position(Role.Friend, options) is 0 or 1 && ColumnMap.Position(Role.Fan, options) < 2
        || (sample.Rows().First().IsComment && sample.Separator is '\t' or DelimitedText.Spaces)
        || (sample.Width == 2 && IsNumbers(sample.Data[0]) && sample.Data.Mostly(IsNumbers));

    private static bool IsNumbers(Row row) => IsDigits(row[0].TrimStart('-')) && IsDigits(row[1].TrimStart('-'));

    private static Shape EdgeList(Sample sample, ColumnMap columns, ReadOptions options)
    {
        string comment = sample.Rows().First() is { IsComment: true } first ? string.Join(' ', first.Cells) : "";
        bool isKonect = comment.StartsWith('%') || (options.FansLayout is not null && sample.Width == 4);
        columns.With(FileKind.Fans, Role.Fan, Role.Friend, null, isKonect && sample.Width >= 4 ? Role.Since : null);
        Shape shape = Headed(sample, Layout.Edges, columns, FileKind.Fans);
        return shape with
        {
            IsUndirected = comment.TrimStart('%', '#', ' ').Split(' ')[0] is "sym" or "Undirected",
            Width = isKonect ? null : shape.Width,
            Note = shape.Note ?? (sample.Width > 2 && ColumnMap.Position(Role.Since, options) != 2
                && ColumnMap.Position(Role.Alpha, options) != 2
                    ? "Its third column was not used; ReadOptions.Columns since=3 or alpha=3 would use it."
                    : null),
        };
    }

    private static bool NamesAnEnd(string cell) => Array.Exists(
        [Role.Fan, Role.Friend, Role.Source, Role.Target, Role.User],
        role => role.Rank(Role.Plain(cell)) != Role.NoMatch);

    /// <summary>A first row of words above numbers or times is a header in a language that is not known here.</summary>
    private static Shape Headed(Sample sample, Layout layout, ColumnMap columns, FileKind kind)
    {
        Row first = sample.Data.Find(row => row.Cells.Length >= sample.Width)!;
        List<Row> rest = sample.Data.FindAll(row => row.Line > first.Line);
        Role[] required = Role.RequiredFor(kind);
        bool isHeader = kind == FileKind.Fans
            ? required.All(role => IsWordAboveNumbers(columns[role]) || NamesAnEnd(first[columns[role]]))
            : kind != FileKind.Stories && IsWordAboveNumbers(columns[required[^1]]);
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
}
