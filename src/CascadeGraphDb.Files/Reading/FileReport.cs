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
}
