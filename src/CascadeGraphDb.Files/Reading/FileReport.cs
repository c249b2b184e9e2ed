namespace CascadeGraphDb.Files;

/// <summary>What was understood of one file, or of one sheet or entry of it. Its texts are for people.</summary>
public sealed class FileReport
{
    internal FileReport()
    {
    }

    /// <summary>The path, with <c>#</c> and the name of the sheet or entry where there is one.</summary>
    public string Source { get; internal init; } = "";

    /// <summary>What it holds.</summary>
    public FileKind Kind { get; internal init; }

    /// <summary>How it is packed and split, such as <c>gzip, comma-separated</c>.</summary>
    public string Format { get; internal init; } = "";

    /// <summary>The encoding, if it is text.</summary>
    public string? Encoding { get; internal init; }

    /// <summary>How its rows are arranged.</summary>
    public Layout Layout { get; internal init; }

    /// <summary>The names of what was read from each row, such as <c>user</c>.</summary>
    public IReadOnlyList<string> Roles { get; internal init; } = [];

    /// <summary>The column that each of <see cref="Roles"/> was read from.</summary>
    public IReadOnlyList<string> Columns { get; internal init; } = [];

    /// <summary>How its times are spelled, such as <c>Unix seconds</c>, if it has any.</summary>
    public string? Times { get; internal init; }

    /// <summary>For links, a sentence that says which column was taken for the fan.</summary>
    public string? Direction { get; internal init; }

    /// <summary>The rows that were read, without the bad ones.</summary>
    public long Rows { get; internal init; }

    /// <summary>The bad rows that were skipped.</summary>
    public long BadRows { get; internal init; }

    /// <summary>The reverse links that were added for mutual or mirrored rows.</summary>
    public long ReverseLinksAdded { get; internal init; }

    /// <summary>Sentences on what was passed over or supplied.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>Sentences on what may have been misread.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>From <see cref="NetworkReader.Inspect"/> only: the first rows as understood, by role.</summary>
    public IReadOnlyList<IReadOnlyList<string>> FirstRows { get; internal set; } = [];

    /// <summary>How many files it stands for. Those of a folder that were understood alike share one report.</summary>
    public int Files { get; private init; } = 1;

    /// <summary>The folder or archive whose files it may share a report with.</summary>
    internal string? Group { get; init; }

    internal static FileReport Merge(FileReport[] alike) => new()
    {
        Source = alike[0].Group!,
        Files = alike.Length,
        Kind = alike[0].Kind,
        Format = alike[0].Format,
        Encoding = alike.Select(report => report.Encoding).MaxBy(name => name != "UTF-8"),
        Layout = alike[0].Layout,
        Roles = alike[0].Roles,
        Columns = alike[0].Columns,
        Times = alike[0].Times,
        Direction = alike[0].Direction,
        Rows = alike.Sum(report => report.Rows),
        BadRows = alike.Sum(report => report.BadRows),
        ReverseLinksAdded = alike.Sum(report => report.ReverseLinksAdded),
        Notes = [.. alike.SelectMany(report => report.Notes).Distinct().TakeLast(3)],
        Warnings = [.. alike.SelectMany(report => report.Warnings.Select(
            warning => $"{Path.GetFileName(report.Source)}: {warning}"))],
        FirstRows = alike[0].FirstRows,
    };
}
