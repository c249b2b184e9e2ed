using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// One call's reading of one or more files: finds each one's tables, and runs their rows past a reader.
/// </summary>
internal sealed class Reading(ReadOptions options, CancellationToken cancellation) : IDisposable
{
    private BadRowFile? _badRows;

    public ReadOptions Options => options;

    public CancellationToken Cancellation => cancellation;

    public StoryNumbering Numbering { get; } = new(options.StoryPrefix);

    /// <summary>How many rows of each table to read.</summary>
    public long MostRows { get; init; } = long.MaxValue;

    public List<FileReport> Read(IReadOnlyList<string> paths, FileKind kind, Func<Sheet, Action> readerOf)
    {
        List<FileReport> reports = [];
        foreach (string path in paths)
        {
            reports.AddRange(Read(Unpacker.Open(path, this), Unpacker.NameOf(path), kind, readerOf));
        }

        // A file of first posts has no column for their parents, so any one file may have the named column.
        foreach (Role role in reports is [] ? [] : Role.OptionalFor(kind))
        {
            if (options.Columns.GetValueOrDefault(role.Name, "") is not "" and var named
                && !reports.Exists(report => report.Roles.Contains(role.Name)))
            {
                throw new InputException($"{reports[0].Source}: no column is named {Say.Quote(named)}.");
            }
        }

        return reports;
    }

    /// <summary>Of an archive's entries or a workbook's sheets, it reads those that hold this kind.</summary>
    public List<FileReport> Read(IEnumerable<Part> parts, string name, FileKind kind, Func<Sheet, Action> readerOf)
    {
        List<FileReport> reports = [];
        List<string> passedOver = [], notes = [];
        InputException? refusal = null;
        foreach (Part each in parts)
        {
            var (part, shape, why) = Recognise(each, kind);
            if (shape is null)
            {
                passedOver.Add(part.Name[Math.Min(part.Name.Length, name.Length + 1)..]);
                refusal ??= why;
            }
            else if (part.IsSheet && reports is [var first, ..])
            {
                throw new InputException(
                    $"Both {first.Source} and {part.Name} hold {Say.Kind(kind)}. Give one or both, by those names.");
            }
            else
            {
                var sheet = new Sheet(part, kind, shape, options);
                reports.Add(Read(sheet, readerOf(sheet)));
                notes = sheet.Notes;
            }
        }

        if (passedOver.Count > 0)
        {
            notes.Add($"Passed over what holds no {Say.Kind(kind)}: {Say.Clip(string.Join(", ", passedOver))}.");
        }

        return reports.Count > 0 ? reports : throw refusal ?? new InputException($"{name} has no such sheet or entry.");
    }

    /// <summary>Comes before any file is read, since the first bad row replaces the file that keeps them.</summary>
    public void Protect(InputFiles files)
    {
        if (options.SkipBadRows && options.BadRowsFile is { } saved && files.Includes(saved))
        {
            throw new InputException($"Bad rows would be saved over the input {saved}. Give another ReadOptions.BadRowsFile.");
        }
    }

    /// <summary>Says what was read, once all of it has been.</summary>
    public void Report(List<FileReport> reports)
    {
        _badRows?.Dispose();
        if (options.OnRead is not null)
        {
            reports.ForEach(options.OnRead);
        }
    }

    public void Dispose() => _badRows?.Dispose();

    private (Part Part, Shape? Shape, InputException? Refusal) Recognise(Part part, FileKind kind)
    {
        try
        {
            part = JsonRows.Convert(part);
            Shape? shape = Recogniser.Find(part, kind, options);

            // Votes have a column of stories too.
            bool isOther = part.AmongOthers && kind == FileKind.Stories
                && KindFinder.Of(part, options) == FileKind.Votes;
            return shape is null
                ? (part, null, Recogniser.Refusal(part, kind, options))
                : (part, isOther ? null : shape, null);
        }
        catch (UnreadableTextException exception) when (part.AmongOthers && !KindFinder.IsNamedAsTable(part.Name))
        {
            return (part, null, exception);
        }
    }

    private FileReport Read(Sheet sheet, Action readRow)
    {
        long rows = 0, badRows = 0;
        BadRowException? first = null;
        while (rows < MostRows && sheet.Next())
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                sheet.CheckRow();
                readRow();
                rows++;
            }
            catch (BadRowException bad)
            {
                Skip(sheet, bad);
                (badRows, first) = (badRows + 1, first ?? bad);
            }
        }

        if (first is not null && rows == 0 && !sheet.IsLive)
        {
            throw new InputException($"{first.Message} No row of the file is good.", first);
        }

        if (first is not null)
        {
            string saved = options.BadRowsFile is null ? "" : $", saved in {options.BadRowsFile}";
            sheet.Warnings.Add($"Skipped {Say.Count(badRows, "bad row")}{saved}. The first: {first.Message}");
        }
        else if (rows == 0)
        {
            sheet.Warnings.Add("It has a header but no rows.");
        }

        return sheet.Report(rows, badRows);
    }

    private void Skip(Sheet sheet, BadRowException bad)
    {
        if (!options.SkipBadRows)
        {
            throw new InputException($"{bad.Message} To go on without such rows, give ReadOptions.SkipBadRows.", bad);
        }

        if (options.BadRowsFile is not null)
        {
            (_badRows ??= new BadRowFile(options.BadRowsFile)).Add(sheet, bad);
        }
    }
}
