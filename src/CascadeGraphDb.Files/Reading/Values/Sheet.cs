using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>One row is wrong, and the rest can be read without it.</summary>
internal sealed class BadRowException(string place, string problem) : InputException($"{place}: {problem}.");

/// <summary>
/// A recognised table as it is read: its data rows, with their cells by role, and what to report of it.
/// </summary>
internal sealed class Sheet
{
    private readonly int _firstColumn;
    private int _width;

    public Sheet(Part part, FileKind kind, Shape shape, ReadOptions options)
    {
        (Part, Kind, Shape, Options, Columns, Rows) = (part, kind, shape, options, shape.Columns, shape.Open());
        if (kind == FileKind.Fans && options.ReverseLinks)
        {
            (Columns[Role.Fan], Columns[Role.Friend]) = (Columns[Role.Friend], Columns[Role.Fan]);
        }

        _firstColumn = Columns[Role.RequiredFor(kind)[0]];
        _width = shape.Width ?? (shape.Layout == Layout.Table ? Columns.Header.Count : int.MaxValue);
        Rows.Needs = column => kind == FileKind.Stories
            || Columns[Role.Day] == column
            || Array.Exists(Role.Nameable, role => Columns[role] == column);
        if (shape.Note is not null)
        {
            Notes.Add(shape.Note);
        }

        ParentColumns.Settle(this);
    }

    public Part Part { get; }

    public FileKind Kind { get; }

    public Shape Shape { get; }

    public ReadOptions Options { get; }

    public ColumnMap Columns { get; }

    public Rows Rows { get; }

    public string Name => Part.Name;

    /// <summary>Whether looking ahead could mean waiting.</summary>
    public bool IsLive => Part.Lines?.Origin.IsLive == true;

    public bool MirrorsLinks => Options.MirrorLinks || Shape.IsUndirected;

    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];

    public TimeColumn? Times { get; set; }

    public long ReverseLinksAdded { get; set; }

    public ReadOnlySpan<char> this[Role role] => Rows[Columns[role]];

    /// <summary>Moves to the next row of data.</summary>
    public bool Next()
    {
        while (Rows.Next())
        {
            if (Rows.Names is not null && Rows.Names.Count != _width)
            {
                _width = Rows.Names.Count;
                Columns.MatchOptional(Kind);
                ParentColumns.Settle(this);
            }

            if (Rows.Line > Shape.HeaderLine && !IsComment() && !RepeatsHeader())
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// A row with more values than columns has a separator inside a value, which has shifted the rest.
    /// </summary>
    public void CheckRow()
    {
        if (Rows.Copied?.Fault is { } fault)
        {
            throw Bad(null, fault);
        }

        for (int column = _width; column < Rows.Count; column++)
        {
            if (!Rows[column].IsEmpty)
            {
                throw Bad(null, $"{Say.Quote(Rows[column])} stands in column {column + 1}, but the table has {_width}. "
                    + "A value with the separator in it needs quotes");
            }
        }
    }

    /// <summary>Valid until the rows are next used, which reading a time or a number may do.</summary>
    public ReadOnlySpan<char> Id(Role role)
    {
        ReadOnlySpan<char> id = this[role];
        return id.Length > 0 && id.Length <= Options.Limits.IdLength ? id : throw BadId(role, id);
    }

    /// <summary>A column's filled cells, from the current row on, without using them up.</summary>
    public IEnumerable<string> Upcoming(Role role, int rows)
    {
        yield return this[role].ToString();
        if (IsLive)
        {
            yield break;
        }

        foreach (Row row in Rows.Ahead())
        {
            if (--rows < 0)
            {
                yield break;
            }

            if (row[Columns[role]] is { Length: > 0 } cell)
            {
                yield return cell;
            }
        }
    }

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

    /// <summary>Under a header an id may start with #, so there a comment is only what could not be a row.</summary>
    private bool IsComment()
    {
        if (Rows[0] is not (['#' or '%', ..] and var first) || Rows.Names is not null || NumberColumn.IsError(first))
        {
            return false;
        }

        bool isProse = first is [_] or [_, ' ', ..];
        return Shape.Layout == Layout.Edges
            || (Rows.Count == 1 && (_width > 1 || isProse || Kind == FileKind.Values))
            || (isProse && (Rows.Count != _width || Shape.Separator == DelimitedText.Spaces));
    }

    /// <summary>Files that were joined end to end bring their headers along.</summary>
    private bool RepeatsHeader()
    {
        IReadOnlyList<string> header = Columns.Header;
        if (Shape.HeaderLine == 0 || _firstColumn >= header.Count
            || !Rows[_firstColumn].SequenceEqual(header[_firstColumn]))
        {
            return false;
        }

        return Rows.Copy().Cells.SequenceEqual(header);
    }
}
