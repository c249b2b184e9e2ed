namespace CascadeGraphDb.Files;

/// <summary>A table whose columns have names: in a header, as JSON's keys, or in Parquet's schema.</summary>
internal sealed class TableLayout : ILayout
{
    /// <summary>How far to look for a JSON key that most rows lack.</summary>
    public const int RowsForRareKey = 5000;

    public Layout Name => Layout.Table;

    public bool Holds(FileKind kind) => true;

    public Shape? Find(Probe probe) => probe.Part.Rows?.Names is not null
        ? FindByNames(probe)
        : probe.Samples.Select(sample => FindHeader(sample, probe)).FirstOrDefault(shape => shape is not null);

    /// <summary>
    /// Whether a line is a row of data in a table with another separator. Prose in one of its cells can hold the right
    /// words, as "the user said this post has a time limit" does.
    /// </summary>
    public static bool IsData(Row row, Sample sample, Probe probe)
    {
        bool isProse = sample.Separator == DelimitedText.Spaces && sample.Width != row.Cells.Length;
        return (row.Line > 1 || isProse) && probe.Samples.Exists(other =>
            other.Separator != sample.Separator && other.Separator != DelimitedText.Spaces && other.Width > 1
            && other.Data.FindIndex(same => same.Line == row.Line && same.Cells.Length >= other.Width)
                >= (isProse ? 0 : 1));
    }

    private static Shape? FindByNames(Probe probe)
    {
        var (part, kind, options) = probe;
        Rows rows = part.Rows!;
        ColumnMap? columns = Match(part.IsLive ? 1 : Sample.MostRows);
        if (columns is null && part.IsJson && !part.IsLive && kind is FileKind.Votes or FileKind.Fans)
        {
            columns = Match(RowsForRareKey);
            if (columns is null && !part.AmongOthers && rows.Ahead().Skip(RowsForRareKey).Any())
            {
                // Only the rest of the file can tell whether a named key ever comes.
                rows.Names!.AddRange([.. probe.Required.Where(role => ColumnMap.Position(role, options) < 0)
                    .Select(role => options.Columns.GetValueOrDefault(role.Name)).OfType<string>()
                    .Where(key => !rows.Names.Exists(name => Role.Plain(name) == Role.Plain(key)))]);
                columns = Match(0);
            }
        }

        return columns is null ? null : new Shape(Layout.Table, columns, () => rows);

        ColumnMap? Match(int ahead)
        {
            // JSON's keys come with its rows, and Parquet's are known beforehand.
            _ = rows.Ahead().Take(part.IsJson ? ahead : 0).Count();
            var map = new ColumnMap(part.Name, options, rows.Names!);
            return map.Match(kind, isHeader: true)
                || (kind == FileKind.Values && ValueLayout.Choose(map, [.. probe.Samples[0].Rows()], probe))
                    ? map
                    : null;
        }
    }

    private static Shape? FindHeader(Sample sample, Probe probe)
    {
        foreach (var (above, row) in sample.Rows().Index())
        {
            string[] names = row.Cells is ["#" or "%", .. var rest] && sample.Separator == DelimitedText.Spaces
                ? rest
                : row.Cells;
            if (MayBeHeader(sample, row, names, probe.Kind) && Match(names) is { } columns
                && !IsData(row, sample, probe))
            {
                Shape shape = sample.Shape(Layout.Table, columns) with
                {
                    HeaderLine = row.Line,
                    Note = above == 0 ? null : $"Its header is on line {row.Line}; what stands above was passed over.",
                };
                return HasRowNames(sample, row) && Match(["", .. names]) is { } shifted
                    ? shape with { Columns = shifted, Note = "Its first column was taken for R's row names." }
                    : shape;
            }
        }

        return null;

        ColumnMap? Match(string[] names) =>
            new ColumnMap(probe.Part.Name, probe.Options, names) is var map && map.Match(probe.Kind) ? map : null;
    }

    /// <summary>A remark in prose can hold the right words, as "a user and a friend" does.</summary>
    private static bool MayBeHeader(Sample sample, Row row, string[] names, FileKind kind)
    {
        if (!row.IsComment && (sample.Separator != DelimitedText.Spaces || kind is FileKind.Votes or FileKind.Fans))
        {
            return true;
        }

        // SNAP names its columns in a comment, and its layout settles the direction.
        bool isSnap = Array.Exists(names, name => Role.Source.Rank(Role.Plain(name)) != Role.NoMatch);
        int? width = sample.Data.Find(next => next.Line > row.Line)?.Cells.Length;
        return !isSnap && (width == names.Length || HasRowNames(sample, row));
    }

    /// <summary>R leads each row with a name, quoted or counted from 1, that the header leaves out.</summary>
    private static bool HasRowNames(Sample sample, Row header)
    {
        List<Row> rows = sample.Data.FindAll(row => row.Line > header.Line);
        bool isQuoted = header.Text is ['"', ..] && rows.TrueForAll(row => row.Text is ['"', ..]);
        bool isCounted = rows.Count > 1 && sample.Separator is '\t' or DelimitedText.Spaces
            && rows.Index().All(row => row.Item[0] == $"{row.Index + 1}");
        return !header.IsComment && rows.Mostly(row => row.Cells.Length == header.Cells.Length + 1)
            && rows.Exists(row => row.Cells[^1] != "")
            && (isCounted || (isQuoted && rows.DistinctBy(row => row[0]).Count() == rows.Count));
    }
}
