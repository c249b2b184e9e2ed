namespace CascadeGraphDb.Files;

/// <summary>One way to arrange votes, links or stories in a file. <see cref="Recogniser"/> lists them all.</summary>
internal interface ILayout
{
    Layout Name { get; }

    bool Holds(FileKind kind);

    /// <summary>Null if the part is not in this layout. It uses up nothing of the part.</summary>
    /// <exception cref="AmbiguousFileException">It is, but can be read in two ways.</exception>
    Shape? Find(Probe probe);
}

/// <summary>A part as the layouts see it, and what is wanted of it.</summary>
internal sealed record Probe(Part Part, FileKind Kind, ReadOptions Options)
{
    /// <summary>The layout that the options name for this kind of file.</summary>
    public Layout? Named => Kind == FileKind.Votes ? Options.VotesLayout
        : Kind == FileKind.Fans ? Options.FansLayout
        : null;

    public Role[] Required => Role.RequiredFor(Kind, Options);

    /// <summary>Whether the options give every column by number, which makes the file a table.</summary>
    public bool IsNumbered => Required.All(role => ColumnMap.Position(role, Options) >= 0);

    /// <summary>Whether a layout may go by its looks, as it must where the file does not say what it is.</summary>
    public bool Guesses => Named is null && !IsNumbered;

    /// <summary>The part's text, unless it has come as rows.</summary>
    public Lines? Text => Part.Rows is null ? Part.Lines : null;

    /// <summary>The first lines of that text which are neither blank nor start with #.</summary>
    public string[] Head => field ??=
    [
        .. (Text?.Head() ?? "").Split(['\r', '\n'], Cells.Tidy).Where(line => line[0] != '#').Take(Sample.MostRows),
    ];

    public List<Sample> Samples => field ??= Sample.Of(Part, Options);

    /// <summary>The first way to split the part that gives its rows enough columns.</summary>
    public Sample? Table => Samples.Find(sample => sample.Width >= Required.Length);

    /// <summary>Whether most first lines fit. Of a file that is named as being in the layout, one is enough.</summary>
    public bool LinesFit(Func<string, bool> fits) =>
        Named is null ? Guesses && Head.Majority(fits) : Head.Any(fits);
}
