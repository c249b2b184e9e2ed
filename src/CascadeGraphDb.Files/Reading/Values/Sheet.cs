using System.Text.Json;

namespace CascadeGraphDb.Files;

/// <summary>
/// A recognised table as it is read: its data rows, with their cells by role, and what to report of it.
/// </summary>
internal sealed class Sheet
{
    /// <param name="part">Where it is.</param>
    /// <param name="kind">What it holds.</param>
    /// <param name="shape">How it is arranged.</param>
    /// <param name="options">How to read it.</param>
    /// <param name="usedConditions">The conditions of the options that are meant for other files.</param>
    public Sheet(Part part, FileKind kind, Shape shape, ReadOptions options, IReadOnlySet<string> usedConditions)
    {
        (Part, Kind, Shape, Options, Columns, Rows) = (part, kind, shape, options, shape.Columns, shape.Open());
        if (kind == FileKind.Fans && options.ReverseLinks)
        {
            (Columns[Role.Fan], Columns[Role.Friend]) = (Columns[Role.Friend], Columns[Role.Fan]);
        }

        OnlyStory = kind == FileKind.Votes && options.StoryFromFile ? part.Stem : null;
        FirstColumn = Columns[Role.RequiredFor(kind, options)[0]];
        Width = shape.Width ?? (shape.Layout == Layout.Table ? Columns.Header.Count : int.MaxValue);
        Notes.AddRange(shape.Note is null ? [] : [shape.Note]);
        Filter = options.Where.Count > 0 && new RowFilter(this, usedConditions) is { Keys: not [] } some ? some : null;
        if (shape.Layout == Layout.Table && kind is FileKind.Votes or FileKind.Fans)
        {
            SettleColumns();
        }
        else
        {
            Rows.Needs = column => kind == FileKind.Stories || IsRead(column);
        }
    }

    public Part Part { get; }

    public FileKind Kind { get; }

    public Shape Shape { get; }

    public ReadOptions Options { get; }

    public ColumnMap Columns { get; }

    public Rows Rows { get; private set; }

    /// <summary>The column of the first role that its kind needs.</summary>
    public int FirstColumn { get; }

    /// <summary>The number of columns.</summary>
    public int Width { get; private set; }

    /// <summary>The block of text whose next rows <see cref="PlainRows"/> may take.</summary>
    public SepBlock? PlainBlock => Filter is null ? Rows.Block : null;

    /// <summary>Takes the plain rows that come next, all at once, and returns how many there were.</summary>
    public Func<int>? TakePlainRows { get; set; }

    public RowFilter? Filter { get; }

    /// <summary>The story of every vote, where the file is one.</summary>
    public string? OnlyStory { get; }

    public string Name => Part.Name;

    public bool IsLive => Part.IsLive;

    public bool MirrorsLinks => Options.MirrorLinks || Shape.IsUndirected;

    /// <summary>An undirected edge of a graph file runs both ways whatever the options say of mutual links.</summary>
    public bool HeedsMutual => !Options.IgnoreMutual || Shape.IsGraph;

    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>How many rows of each other kind there were.</summary>
    public Dictionary<string, long> Others { get; } = [];

    public TimeColumn? Times { get; set; }

    public long ReverseLinksAdded { get; set; }

    public long BadRows { get; set; }

    public BadRowException? FirstBadRow { get; set; }

    public ReadOnlySpan<char> this[Role role] => Rows[Columns[role]];

    /// <summary>Moves to the next row of data.</summary>
    public bool Next()
    {
        while (Rows.Next())
        {
            if (Rows.Names is not null && Rows.Names.Count != Width)
            {
                bool hadParent = Columns[Role.Parent] >= 0;
                Width = Rows.Names.Count;
                Columns.MatchOptional(Kind);
                if (!hadParent)
                {
                    ParentColumns.Settle(this);
                }
            }

            if (Rows.Line <= Shape.HeaderLine || this.IsComment() || this.RepeatsHeader())
            {
                continue;
            }

            if (Rows.SpansLines && Options.Quotes is null)
            {
                StrayQuotes.Check(this);
            }

            if (Rows.Copied?.OtherKind is { } other)
            {
                PassOver(other);
            }
            else if (Filter is null || Filter.Keeps(Rows)
                || Rows.Copied is { Fault: not null, Json.ValueKind: JsonValueKind.Undefined })
            {
                return true;
            }
            else
            {
                PassOver("rows that ReadOptions.Where leaves out");
            }
        }

        return false;
    }

    public void PassOver(string kind) => Others[kind] = Others.GetValueOrDefault(kind) + 1;

    /// <summary>Valid until the rows are next used, which reading a time or a number may do.</summary>
    public ReadOnlySpan<char> Id(Role role)
    {
        ReadOnlySpan<char> id = this[role];
        return id.Length > 0 && id.Length <= Options.Limits.IdLength ? id : throw BadId(role, id);
    }

    /// <summary>The next rows of data, without using them up. Of a live pipe it waits for one only.</summary>
    public Row[] Peek(int count) => [.. Rows.Ahead().Where(IsData).Take(IsLive ? 1 : count)];

    /// <summary>The rows, with each one of data replaced.</summary>
    public Rows Reshaped(Func<Row, IEnumerable<Row>> replace) => Rows.Select(row => IsData(row) ? replace(row) : [row]);

    /// <summary>A column's filled cells, from the current row on, without using them up.</summary>
    public IEnumerable<string> Upcoming(Role role, int rows) => Rows.Ahead()
        .Take(IsLive ? 0 : rows).Select(row => row[Columns[role]]).Where(cell => cell.Length > 0)
        .Prepend(this[role].ToString());

    public string Place(Role? role) =>
        $"{Name}, {(Part.Lines is null ? "row" : "line")} {Say.Number(Rows.Line)}"
        + (role is null ? "" : $", column {Columns.NameOf(role)}");

    public BadRowException Bad(Role? role, string problem) => new(Place(role), problem);

    public BadRowException BadValue(Role role, string problem) =>
        Bad(role, this[role].IsEmpty ? $"the {role.Name} is missing" : $"{Say.Quote(this[role])} {problem}");

    private BadRowException BadId(Role role, ReadOnlySpan<char> id) => BadValue(
        role,
        $"has {Say.Number(id.Length)} characters, and an id may have {Say.Number(Options.Limits.IdLength)}. "
        + "If it is right, raise ReadLimits.IdLength");

    private bool IsRead(int column) => Columns.IsTaken(column) || Filter?.Needs(column) == true;

    /// <summary>Settles what a header alone leaves open, by the first rows.</summary>
    private void SettleColumns()
    {
        var parts = new TimeParts(Columns);
        int[] maybe = Kind == FileKind.Fans ? []
            : [.. parts.Columns, Columns[Role.Parent] < 0 ? -1 : ParentColumns.OwnPost(Columns)];
        Rows.Needs = column => IsRead(column) || maybe.Contains(column);
        ParentColumns.Settle(this);
        Rows = parts.Join(this) ?? Rows;
        foreach (Role role in Role.RequiredFor(Kind, Options).Where(role => role != Role.Time))
        {
            Rows = ListColumns.Spread(this, role) ?? Rows;
        }
    }

    private bool IsData(Row row) => row.Line > Shape.HeaderLine && row is { Fault: null, OtherKind: null }
        && !(row.IsComment && row.Cells.Length != Width && Rows.Names is null)
        && !row.Cells.SequenceEqual(Columns.Header);
}
