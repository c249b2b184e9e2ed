using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>Says why no layout was found, and what would settle it. Only contents suggest a column.</summary>
internal static class Refusal
{
    public static InputException Of(Probe probe) => new($"{probe.Part.Name}{Cause(probe)}");

    private static string Cause(Probe probe)
    {
        var (part, kind, options) = probe;
        IEnumerable<Row> rows = part.Rows?.Names is [_, ..] names
            ? [new Row(0, [.. names])]
            : probe.Samples.OrderBy(sample => sample.Width < 2)
                .SelectMany(sample => sample.Rows().Where(row => !TableLayout.IsData(row, sample, probe)));
        if (rows.Select(Tried).MaxBy(map => probe.Required.Count(role => map[role] >= 0)) is not { } closest)
        {
            return part.Lines?.Head().Contains('"') == true
                ? " has no row that can be read. Is a quote left open?"
                : " is empty.";
        }

        string seen = Say.Clip(string.Join(", ", closest.Header));
        if (closest.Header is [])
        {
            return $": {part.Rows!.Ahead().FirstOrDefault()?.Fault ?? "its rows have no columns"}.";
        }

        if (seen.Count(char.IsControl) > 3)
        {
            return " is not text, xlsx or Parquet, nor one of these in gzip, bzip2, zstd, tar or zip.";
        }

        if (probe.Named is not (null or Layout.Table))
        {
            return $" is not in the {probe.Named.ToString()!.ToLowerInvariant()} layout. It starts: {seen}.";
        }

        Role? missing = closest.Missing(kind);
        bool hasHeader = probe.Required.Any(role => closest[role] >= 0 && ColumnMap.Position(role, options) < 0);
        if (missing is not null && options.Columns.TryGetValue(missing.Name, out string? named))
        {
            return $" has no column {Say.Quote(named)} for the {missing.Name}. It has: {seen}.";
        }

        string oneStory = kind == FileKind.Votes && !options.StoryFromFile && closest[Role.Story] < 0
            ? " If the whole file is one story, give ReadOptions.StoryFromFile."
            : "";
        if (missing is not null && hasHeader)
        {
            return $" has no column for the {missing.Name}. It has: {seen}. "
                + $"Name one with ReadOptions.Columns {missing.Name}=NAME.{oneStory}";
        }

        int time = kind == FileKind.Votes ? OnlyColumnOfTimes(probe) : -1;
        string example = string.Join(
            ',', probe.Required.Select(role => $"{role.Name}={(role == Role.Time && time >= 0 ? time + 1 : "N")}"));
        return $" has no header that names {string.Join(", ", probe.Required.Select(role => role.Name))}, and no "
            + $"known layout. It starts: {seen}. Name its columns by header or by number from 1, as in "
            + $"ReadOptions.Columns {example}"
            + (kind is FileKind.Votes or FileKind.Fans ? $", or name a layout with ReadOptions.{kind}Layout." : ".")
            + oneStory;

        ColumnMap Tried(Row row)
        {
            var map = new ColumnMap(part.Name, options, row.Cells);
            map.Match(kind);
            return map;
        }
    }

    private static int OnlyColumnOfTimes(Probe probe) => probe.Table is { } table
        && Enumerable.Range(0, table.Width)
            .Where(column => table.Data.Majority(row => TimeHints.IsCalendar(row[column]))).ToArray() is [var only]
            ? only
            : -1;
}
