using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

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
        init => field = value is not { } layout || Recogniser.Holds(layout, FileKind.Votes)
            ? value
            : throw new InputException($"{value} is a layout of links.");
    }

    /// <summary>The layout of files of links.</summary>
    public Layout? FansLayout
    {
        get;
        init => field = value is not { } layout || Recogniser.Holds(layout, FileKind.Fans)
            ? value
            : throw new InputException($"{value} is a layout of votes.");
    }

    /// <summary>
    /// The header, or the number from 1, of the column for any of <c>user</c>, <c>story</c>, <c>time</c>,
    /// <c>parent</c>, <c>post</c>, <c>parent-post</c>, <c>fan</c>, <c>friend</c>, <c>since</c>, <c>alpha</c>,
    /// <c>mutual</c>, <c>weight</c>, <c>value</c> and <c>count</c>; for a time's <c>date</c>, <c>year</c>,
    /// <c>month</c>, <c>week</c>, <c>day</c>, <c>hour</c>, <c>minute</c> and <c>second</c>; and for the attribute that
    /// names a graph file's <c>node</c>.
    /// </summary>
    public IReadOnlyDictionary<string, string> Columns
    {
        get;
        init => field = Role.Checked(value);
    } = new Dictionary<string, string>();

    /// <summary>
    /// Columns and values: only rows that have, in each of these columns, one of its values are read. A condition is
    /// for the votes if they have its column, and otherwise for the other files; <c>fans:column</c> is for the links.
    /// </summary>
    public IReadOnlyList<KeyValuePair<string, string>> Where { get; init; } = [];

    /// <summary>Whether each file of votes is one story, named as the file. The default is false.</summary>
    public bool StoryFromFile { get; init; }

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

    /// <summary>The character between the ids of a list that has no brackets.</summary>
    public char? ListSeparator { get; init; }

    /// <summary>How values are quoted. Naming it also vouches for quoted values that look like several rows.</summary>
    public Quoting? Quotes { get; init; }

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
