using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// One call's reading of one or more files: finds each one's tables, and runs their rows past a reader.
/// </summary>
internal sealed class Reading(ReadOptions options, CancellationToken cancellation) : IDisposable
{
    private readonly BadRows _badRows = new(options);
    private readonly Dictionary<string, string> _storyFiles = [];

    public ReadOptions Options => options;

    public CancellationToken Cancellation => cancellation;

    public StoryNumbering Numbering { get; } = new(options.StoryPrefix);

    /// <summary>How many rows of each table to read.</summary>
    public long MostRows { get; init; } = long.MaxValue;

    /// <summary>Takes the labels that lie beside rumour trees. By default they are passed over.</summary>
    public Func<Sheet, Action>? LabelReader { get; init; }

    /// <summary>What the options name, and which of it the files have had.</summary>
    public NamedColumns Named { get; } = new(options);

    public List<FileReport> Read(IReadOnlyList<string> paths, FileKind kind, Func<Sheet, Action> readerOf)
    {
        List<FileReport> reports = [];
        foreach (string path in paths)
        {
            reports.AddRange(Read(Unpacker.Open(path, this), Unpacker.NameOf(path), kind, readerOf, paths.Count == 1));
        }

        Named.Require(kind, reports);
        return SheetReport.Merge(reports);
    }

    /// <summary>Of the parts of a folder, an archive or a workbook, it reads those of this kind.</summary>
    public List<FileReport> Read(
        IEnumerable<Part> parts, string name, FileKind kind, Func<Sheet, Action> readerOf, bool isOnlyPath = false)
    {
        List<FileReport> reports = [];
        var passedOver = new PassedOver(name, kind);
        Sheet? last = null;
        foreach (Part each in parts)
        {
            var (part, shape) = Recognise(each, kind, passedOver);
            if (shape is null)
            {
                continue;
            }

            if (part.IsSheet && last is not null && !options.StoryFromFile)
            {
                throw new InputException(
                    $"Both {last.Name} and {part.Name} hold {Say.Kind(kind)}. Give one or both, by those names.");
            }

            bool isLabels = kind == FileKind.Votes && shape.Columns[Role.User] < 0;
            var sheet = new Sheet(part, isLabels ? FileKind.Stories : kind, shape, options, Named.UsedByVotes(kind));
            Named.Note(sheet, isAll: isOnlyPath && !part.AmongOthers && !part.IsJson);
            WarnOfSharedName(sheet);
            reports.Add(Read(sheet, isLabels ? LabelReader!(sheet) : readerOf(sheet)));
            last = isLabels ? last : sheet;
        }

        passedOver.Tell(last ?? throw passedOver.Refusal);
        return reports;
    }

    /// <summary>Comes before any file is read, since the first bad row replaces the file that keeps them.</summary>
    public void Protect(InputFiles files)
    {
        if (options.SkipBadRows && options.BadRowsFile is { } saved && files.Includes(saved))
        {
            throw new InputException(
                $"Bad rows would be saved over the input {saved}. Give another ReadOptions.BadRowsFile.");
        }
    }

    /// <summary>Says what was read, once all of it has been.</summary>
    public void Report(List<FileReport> reports)
    {
        _badRows.Dispose();
        Named.RequireConditions(reports);
        if (options.OnRead is not null)
        {
            reports.ForEach(options.OnRead);
        }
    }

    public void Dispose() => _badRows.Dispose();

    private (Part Part, Shape? Shape) Recognise(Part part, FileKind kind, PassedOver passedOver)
    {
        try
        {
            part = JsonRows.Convert(part);
            var probe = new Probe(part, kind, options);
            if (kind == FileKind.Votes && part.AmongOthers && LabelReader is not null
                && part.Stem.StartsWith("label", StringComparison.OrdinalIgnoreCase)
                && new LabelsLayout().Find(new Probe(part, FileKind.Stories, options)) is { } labels)
            {
                return (part, labels);
            }

            // Votes have a column of stories too.
            Shape? shape = Recogniser.Find(probe);
            FileKind? own = part.AmongOthers && (shape is null || kind == FileKind.Stories)
                ? KindFinder.Of(part, options, byName: false)
                : null;
            if (shape is null || own == FileKind.Votes)
            {
                passedOver.Add(part, shape is null ? Refusal.Of(probe) : null, own is not (null or FileKind.Stories));
                return (part, null);
            }

            return (part, shape);
        }
        catch (UnreadableTextException exception) when (part.AmongOthers && !KindFinder.IsNamedAsTable(part.Name))
        {
            passedOver.Add(part, exception, isOtherKind: false);
            return (part, null);
        }
    }

    private void WarnOfSharedName(Sheet sheet)
    {
        if (sheet.OnlyStory is { } story && !_storyFiles.TryAdd(story, sheet.Name))
        {
            sheet.Warnings.Add($"It has the same name as {_storyFiles[story]}, so the two make one story.");
        }
    }

    private FileReport Read(Sheet sheet, Action readRow)
    {
        long rows = 0;
        while (rows < MostRows && sheet.Next())
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                sheet.CheckRow();
                readRow();
                rows += 1 + (sheet.TakePlainRows?.Invoke() ?? 0);
            }
            catch (BadRowException bad)
            {
                _badRows.Skip(sheet, bad);
            }
        }

        _badRows.Tell(sheet, rows);
        return sheet.Report(rows);
    }
}
