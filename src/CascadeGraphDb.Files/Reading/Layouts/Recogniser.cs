using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>Finds a part's header or layout. It settles only what is certain, and otherwise says what would.</summary>
internal static class Recogniser
{
    /// <summary>Null if the part is not of this kind.</summary>
    /// <exception cref="InputException">It is, but can be read in two ways.</exception>
    public static Shape? Find(Part part, FileKind kind, ReadOptions options)
    {
        if (part.Rows?.Names is not null)
        {
            return FindByNames(part, kind, options);
        }

        Layout? layout = kind == FileKind.Votes ? options.VotesLayout
            : kind == FileKind.Fans ? options.FansLayout
            : null;
        List<Sample> samples = Sample.Of(part, options);
        if (layout is not (Layout.Cascades or Layout.NetInf))
        {
            foreach (Sample sample in samples)
            {
                if (FindHeader(sample, kind, options) is { } shape)
                {
                    return shape;
                }
            }
        }

        return kind == FileKind.Values
            ? ValueLayout.Find(samples, options)
            : Headerless.Find(samples, kind, layout, options);
    }

    /// <summary>Says why <see cref="Find"/> found nothing, and what would settle it.</summary>
    public static InputException Refusal(Part part, FileKind kind, ReadOptions options)
    {
        Role[] required = Role.RequiredFor(kind);
        List<Sample> samples = Sample.Of(part, options);
        IEnumerable<Row> rows = part.Rows?.Names is [_, ..] names
            ? [new Row(0, [.. names])]
            : samples.OrderBy(sample => sample.Width < 2).SelectMany(sample => sample.Rows());
        ColumnMap? closest = rows.Select(Tried).MaxBy(map => required.Count(role => map[role] >= 0));
        if (closest is null)
        {
            return new(part.Lines?.Head().Contains('"') == true
                ? $"{part.Name} has no row that can be read. Is a quote left open?"
                : $"{part.Name} is empty.");
        }

        string seen = Say.Clip(string.Join(", ", closest.Header));
        if (closest.Header is [])
        {
            return new($"{part.Name}: {part.Rows!.Ahead().First().Fault ?? "its rows have no columns"}.");
        }

        if (seen.Count(char.IsControl) > 3)
        {
            return new($"{part.Name} is not text, xlsx or Parquet, nor one of these in gzip, bzip2, tar or zip.");
        }

        if (closest.Missing(kind) is { } role && options.Columns.TryGetValue(role.Name, out string? named))
        {
            return new($"{part.Name} has no column {Say.Quote(named)} for the {role.Name}. It has: {seen}.");
        }

        if (closest.Missing(kind) is { } missing && required.Any(known => closest[known] >= 0))
        {
            return new($"{part.Name} has no column for the {missing.Name}. It has: {seen}. "
                + $"Name one with ReadOptions.Columns {missing.Name}=NAME.");
        }

        string numbered = string.Join(',', required.Select((each, index) => $"{each.Name}={index + 1}"));
        return new(
            $"{part.Name} has no header that names {string.Join(", ", required.Select(each => each.Name))}, and no "
            + $"known layout. It starts: {seen}. Name its columns by header or number, as in ReadOptions.Columns {numbered}"
            + kind switch
            {
                FileKind.Votes => ", or give ReadOptions.VotesLayout.",
                FileKind.Fans => ", or give ReadOptions.FansLayout.",
                _ => ".",
            });

        ColumnMap Tried(Row row)
        {
            var map = new ColumnMap(part.Name, options, row.Cells);
            map.Match(kind);
            return map;
        }
    }

    private static Shape? FindByNames(Part part, FileKind kind, ReadOptions options)
    {
        Rows rows = part.Rows!;

        // JSON's keys come with its rows, and Parquet's are known beforehand.
        _ = rows.Ahead().Take(part.Lines is null ? 0 : part.Lines.Origin.IsLive ? 1 : Sample.MostRows).Count();
        var columns = new ColumnMap(part.Name, options, rows.Names!);
        bool found = columns.Match(kind, isHeader: true)
            || (kind == FileKind.Values
                && ValueLayout.Choose(columns, [.. new Sample(part, null).Rows()], part, options));
        return found ? new Shape(Layout.Table, columns, () => rows) : null;
    }

    private static Shape? FindHeader(Sample sample, FileKind kind, ReadOptions options)
    {
        int above = 0;
        foreach (Row row in sample.Rows())
        {
            string[] names = row.Cells is ["#" or "%", .. var rest] && sample.Separator == DelimitedText.Spaces
                ? rest
                : row.Cells;
            var columns = new ColumnMap(sample.Part.Name, options, names);
            if (MayBeHeader(sample, row, names, kind) && columns.Match(kind))
            {
                return sample.Shape(Layout.Table, columns) with
                {
                    HeaderLine = row.Line,
                    Note = above == 0 ? null : $"Its header is on line {row.Line}; what stands above was passed over.",
                };
            }

            above++;
        }

        return null;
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
        return !isSnap && sample.Data.Find(next => next.Line > row.Line)?.Cells.Length == names.Length;
    }
}
