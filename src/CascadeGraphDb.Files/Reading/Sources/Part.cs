namespace CascadeGraphDb.Files;

/// <summary>
/// The one table that a file, an archive's entry or a sheet holds: either text that is yet to be split, or rows.
/// It can be read only until the next part is asked for.
/// </summary>
/// <param name="Name">The path, and the entry or sheet.</param>
/// <param name="Format">The wrappings from the outside in, each followed by a comma and a space.</param>
internal sealed record Part(string Name, string Format)
{
    public Lines? Lines { get; init; }

    public Rows? Rows { get; init; }

    /// <summary>Whether it has neighbours in its archive or workbook, and so may hold something else.</summary>
    public bool AmongOthers { get; init; }

    public bool IsSheet { get; init; }

    /// <summary>The folder that it was found in, if one was given.</summary>
    public string? Folder { get; init; }

    public bool IsJson => Lines is not null && Rows is not null;

    /// <summary>Whether looking ahead could mean waiting.</summary>
    public bool IsLive => Lines?.Origin.IsLive == true;

    /// <summary>The name of its file, entry or sheet, without the endings of its format and packing.</summary>
    public string Stem
    {
        get
        {
            string name = Path.GetFileName(File.Exists(Name) ? Name : Name.Split('#')[^1]);
            name = Path.GetExtension(name) is ".gz" or ".bz2" or ".zst" ? Path.GetFileNameWithoutExtension(name) : name;
            return IsSheet && Name.Contains('#') ? name : Path.GetFileNameWithoutExtension(name);
        }
    }
}

/// <summary>Where some bytes came from, and what is wanted of them.</summary>
/// <param name="Name">As in <see cref="Part"/>.</param>
/// <param name="Options">How to read.</param>
/// <param name="Budget">What the outermost file may still unpack to.</param>
/// <param name="Numbering">Gives ids to the stories that have none.</param>
internal sealed record Origin(string Name, ReadOptions Options, UnpackBudget Budget, StoryNumbering Numbering)
{
    public string Format { get; init; } = "";

    /// <summary>The one entry or sheet that the path asks for.</summary>
    public string? Wanted { get; init; }

    public bool AmongOthers { get; init; }

    public bool IsLive { get; init; }

    public int Depth { get; init; }

    public Origin Inside(string format) => this with { Format = $"{Format}{format}, ", Depth = Depth + 1 };

    public Origin Entry(string name, bool amongOthers) => this with
    {
        Name = $"{Name}#{name}",
        Wanted = null,
        AmongOthers = AmongOthers || (amongOthers && Wanted is null),
    };

    public bool Wants(string entry) => Wanted is null
        || Wanted.Equals(entry, StringComparison.OrdinalIgnoreCase)
        || Wanted.Equals(Path.GetFileName(entry), StringComparison.OrdinalIgnoreCase);

    public Part Part(Lines? lines, Rows? rows) =>
        new(Name, Format) { Lines = lines, Rows = rows, AmongOthers = AmongOthers };
}
