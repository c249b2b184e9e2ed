using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>How a file's votes or links are arranged.</summary>
public enum Layout
{
    /// <summary>A row for each vote or link, under a header or with its columns named by number.</summary>
    Table,

    /// <summary>Digg 2009: <c>time,user,story</c> and <c>mutual,since,fan,friend</c>, with no header.</summary>
    Digg,

    /// <summary>
    /// Votes only: a story on each line, as pairs of a user and a time, perhaps led by an untimed seed.
    /// </summary>
    Cascades,

    /// <summary>Links only: <c>fan friend</c> with no header, as SNAP and KONECT have them.</summary>
    Edges,

    /// <summary>NetInf, NetRate and InfoPath: a list of nodes, a blank line, then stories or links.</summary>
    NetInf,
}

/// <summary>What a time that is a plain number counts.</summary>
public enum TimeUnit
{
    /// <summary>Unix seconds, or period numbers.</summary>
    Seconds,

    /// <summary>Unix milliseconds.</summary>
    Milliseconds,

    /// <summary>Unix microseconds.</summary>
    Microseconds,

    /// <summary>Unix nanoseconds.</summary>
    Nanoseconds,

    /// <summary>A spreadsheet's serial days, from 1899-12-30.</summary>
    ExcelDays,
}

/// <summary>How a date such as 01/02/2024 is read.</summary>
public enum DateOrder
{
    /// <summary>1 February.</summary>
    DayFirst,

    /// <summary>2 January.</summary>
    MonthFirst,
}

/// <summary>
/// How files are read. What is left null is taken from the file where that is certain, and is an error where it is
/// not. A value out of range throws <see cref="InputException"/>.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>The layout of files of votes.</summary>
    public Layout? VotesLayout
    {
        get;
        init => field = value != Layout.Edges ? value : throw new InputException("Edges is a layout of links.");
    }

    /// <summary>The layout of files of links.</summary>
    public Layout? FansLayout
    {
        get;
        init => field = value != Layout.Cascades ? value : throw new InputException("Cascades is a layout of votes.");
    }

    /// <summary>
    /// The header, or the number from 1, of the column for any of <c>user</c>, <c>story</c>, <c>time</c>,
    /// <c>parent</c>, <c>post</c>, <c>parent-post</c>, <c>fan</c>, <c>friend</c>, <c>since</c>, <c>alpha</c>,
    /// <c>mutual</c>, <c>weight</c> and <c>value</c>.
    /// </summary>
    public IReadOnlyDictionary<string, string> Columns
    {
        get;
        init => field = Role.Checked(value);
    } = new Dictionary<string, string>();

    /// <summary>Whether to swap each link's fan and friend. The default is false.</summary>
    public bool ReverseLinks { get; init; }

    /// <summary>Whether every link runs both ways. The default is false.</summary>
    public bool MirrorLinks { get; init; }

    /// <summary>Whether a link marked as mutual still runs one way only. The default is false.</summary>
    public bool IgnoreMutual { get; init; }

    /// <summary>The unit of times that are numbers.</summary>
    public TimeUnit? TimeUnit { get; init; }

    /// <summary>Whether the day or the month comes first in dates.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The decimal mark: a point or a comma.</summary>
    public char? DecimalMark
    {
        get;
        init => field = value is null or '.' or ',' ? value : throw new InputException("A decimal mark is . or ,");
    }

    /// <summary>The character between columns. A space stands for any run of spaces and tabs.</summary>
    public char? Separator
    {
        get;
        init => field = value is not ('"' or '\r' or '\n')
            ? value
            : throw new InputException("A quote or a line break cannot separate columns.");
    }

    /// <summary>The name of the text's encoding, such as <c>gbk</c>. A byte-order mark overrides it.</summary>
    public string? Encoding
    {
        get;
        init => field = value is null || TextDecoder.Named(value) is not null
            ? value
            : throw new InputException($"There is no encoding '{value}'. Try utf-8, windows-1251, gbk or shift_jis.");
    }

    /// <summary>What goes before the number of a story that its layout gives no id. The default is nothing.</summary>
    public string StoryPrefix { get; init; } = "";

    /// <summary>The password of encrypted zip files. The default is the one that Digg 2009 is published with.</summary>
    public string ZipPassword { get; init; } = "digg2009_user";

    /// <summary>Whether a bad row is counted and passed over. By default it is an error.</summary>
    public bool SkipBadRows { get; init; }

    /// <summary>The CSV file that a reading replaces with its skipped rows, if it has any. By default, none.</summary>
    public string? BadRowsFile { get; init; }

    /// <summary>The sizes past which a file is refused.</summary>
    public ReadLimits Limits { get; init; } = new();

    /// <summary>Opens what the path <c>-</c> stands for. The default is the process's standard input.</summary>
    public Func<Stream> OpenStandardInput { get; init; } = () => Console.OpenStandardInput();

    /// <summary>Is told of each file once the reading has ended well, in order. By default, no one is.</summary>
    public Action<FileReport>? OnRead { get; init; }
}
