using CascadeGraphDb.Engine;
using static System.FormattableString;

namespace CascadeGraphDb.Files;

/// <summary>Runs a file's first rows past the same readers as a real run, and keeps them as text.</summary>
internal static class Inspection
{
    public static List<FileReport> Of(string path, ReadOptions options, FileKind? kind, int count)
    {
        options = options with { BadRowsFile = null };
        using var reading = new Reading(options, CancellationToken.None) { MostRows = count };
        List<(Sheet Sheet, List<string[]> Rows)> tables = [];
        List<FileReport> reports = [];
        string name = Unpacker.NameOf(path);
        IEnumerable<Part> parts = Unpacker.Open(path, reading);
        if (kind is not null)
        {
            reports = reading.Read(parts, name, kind.Value, ReaderOf, isOnlyPath: true);
        }

        foreach (Part each in kind is null ? parts : [])
        {
            try
            {
                Part part = JsonRows.Convert(each);
                if ((KindFinder.Of(part, options) ?? (part.AmongOthers ? null : Unknown(part, options))) is { } found)
                {
                    reports.AddRange(reading.Read([part], name, found, ReaderOf, isOnlyPath: true));
                }
            }
            catch (UnreadableTextException) when (each.AmongOthers && !KindFinder.IsNamedAsTable(each.Name))
            {
            }
        }

        // A capture holds links as well as votes.
        if (kind is null && path != InputFiles.StandardInput && reports.Exists(one => one.Layout == Layout.Jetstream))
        {
            reports.AddRange(reading.Read(Unpacker.Open(path, reading), name, FileKind.Fans, ReaderOf));
        }

        foreach (var (report, (sheet, rows)) in reports.Zip(tables))
        {
            report.FirstRows = rows;
            foreach (var (index, role) in report.Roles.Index())
            {
                if (role is "user" or "story" or "fan" or "friend")
                {
                    NetworkWarnings.Add(sheet.Warnings, rows.ConvertAll(row => row[index]), role);
                }
            }
        }

        bool IsHalfEmpty(FileReport report) => report is { Layout: Layout.Jetstream, Rows: 0 } && reports.Count > 1;
        return reports is []
            ? throw new InputException($"{name} has no sheet or entry that is recognised.")
            : SheetReport.Merge([.. reports.Where(report => !IsHalfEmpty(report))]);

        Action ReaderOf(Sheet sheet)
        {
            tables.Add((sheet, []));
            return Reader(sheet, tables[^1].Rows);
        }
    }

    /// <summary>A single column is a list of values. Anything else is most likely meant for votes or links.</summary>
    private static FileKind Unknown(Part part, ReadOptions options) =>
        (part.Rows?.Names?.Count ?? Sample.Of(part, options).Max(sample => sample.Width)) switch
        {
            _ when options.Columns.ContainsKey(Role.Value.Name) => FileKind.Values,
            1 => FileKind.Values,
            2 => FileKind.Fans,
            _ => FileKind.Votes,
        };

    private static Action LinkReader(Sheet sheet, List<string[]> rows)
    {
        // A row that runs both ways comes twice, and is shown as the file has it.
        string[]? shown = null;
        Action read = RowReaders.Links(sheet, (fan, friend, since, alpha) => shown ??=
        [
            $"{fan}",
            $"{friend}",
            .. IfPresent(Role.Since, since is { } at ? Instant.Format(at) : ""),
            .. IfPresent(Role.Alpha, Invariant($"{alpha}")),
            .. IfPresent(Role.Mutual, $"{sheet[Role.Mutual]}"),
        ]);
        return () =>
        {
            shown = null;
            read();
            rows.Add(shown!);
        };

        string[] IfPresent(Role role, string text) => sheet.Columns[role] < 0 ? [] : [text];
    }

    private static Action Reader(Sheet sheet, List<string[]> rows)
    {
        switch (sheet.Kind)
        {
            case FileKind.Votes:
                return RowReaders.Votes(sheet, new Threads(
                    (user, story, at, _) => rows.Add(
                    [
                        $"{user}",
                        .. sheet.Columns[Role.Story] < 0 || sheet.OnlyStory is not null ? [] : (string[])[$"{story}"],
                        Instant.Format(at),
                        .. Role.OptionalFor(FileKind.Votes)
                            .Where(role => sheet.Columns[role] >= 0).Select(role => $"{sheet[role]}"),
                    ]),
                    isLive: true));
            case FileKind.Fans:
                return LinkReader(sheet, rows);
            case FileKind.Stories:
                sheet.Notes.Add($"Its columns are: {Say.Clip(string.Join(", ", sheet.Columns.Header))}.");
                return () => rows.Add([$"{sheet.Id(Role.Story)}"]);
            case FileKind.Weights:
                Dictionary<string, double> weights = [];
                return RowReaders.Weights(sheet, weights)
                    + (() => rows.Add([$"{sheet[Role.User]}", Invariant($"{weights[$"{sheet[Role.User]}"]}")]));
            default:
                var numbers = new NumberColumn(sheet, Role.Value);
                return () => rows.Add(
                [
                    sheet[Role.Value].IsEmpty ? "" : Invariant($"{numbers.Read()}"),
                    .. sheet.Columns[Role.Frequency] < 0 ? [] : (string[])[$"{sheet[Role.Frequency]}"],
                ]);
        }
    }
}
