namespace CascadeGraphDb.Files;

/// <summary>A cursor over the rows of any format. Blank rows are left out, and cells are trimmed.</summary>
internal sealed class Rows
{
    private readonly DelimitedText? _text;
    private readonly IEnumerator<Row>? _listed;
    private readonly List<Row> _ahead = [];
    private int _taken;

    public Rows(DelimitedText text) => _text = text;

    public Rows(IEnumerable<Row> rows) => _listed = rows.GetEnumerator();

    /// <summary>
    /// The column names of a format that has them apart from its rows. More may turn up as it is read.
    /// </summary>
    public List<string>? Names { get; init; }

    /// <summary>Says which columns will be read, for a format that can leave out the others.</summary>
    public Predicate<int> Needs { get; set; } = _ => true;

    /// <summary>False for a reader of JSON that goes by each row's object, and needs no cells.</summary>
    public bool WantsCells { get; set; } = true;

    /// <summary>Whether cells keep their spaces, as the ids in a result table must.</summary>
    public bool Exact { get; set; }

    /// <summary>The current row, unless it still lies in the text.</summary>
    public Row? Copied { get; private set; }

    /// <summary>The block of text that the next rows come straight from, if they do.</summary>
    public SepBlock? Block => Copied is null && _ahead.Count == 0 ? _text?.Block : null;

    public int Count => Copied?.Cells.Length ?? _text!.Count;

    public long Line => Copied?.Line ?? _text!.Line;

    /// <summary>Whether the current row has a quoted value with a line break in it.</summary>
    public bool SpansLines => Copied is null ? _text!.SpansLines : Copied.SpansLines;

    /// <summary>
    /// A cell, which is empty where the row has no such column. It is valid until the cursor is used again.
    /// </summary>
    public ReadOnlySpan<char> this[int column] => Trim(Copied is null ? _text![column] : Copied[column]);

    public bool Next()
    {
        if (_taken < _ahead.Count)
        {
            Copied = _ahead[_taken++];
            return true;
        }

        if (_taken > 0)
        {
            _ahead.Clear();
            _taken = 0;
        }

        return Advance();
    }

    /// <summary>The rows after the current one. They are kept, to be read again.</summary>
    public IEnumerable<Row> Ahead()
    {
        for (int index = _taken; index < _ahead.Count || CopyNext(); index++)
        {
            yield return _ahead[index];
        }
    }

    /// <summary>The remaining rows, each replaced by any number of others.</summary>
    public Rows Select(Func<Row, IEnumerable<Row>> replace) =>
        new(Enumerable.InfiniteSequence(0, 0).TakeWhile(_ => Next()).SelectMany(_ => replace(Copy())))
        {
            Names = Names,
            Needs = Needs,
        };

    public Row Copy()
    {
        string[] cells = new string[Count];
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = this[column].ToString();
        }

        return Copied is null
            ? new Row(Line, cells) { Text = _text!.Text, SpansLines = SpansLines }
            : Copied with { Cells = cells };
    }

    private static bool IsPadding(char character) =>
        char.IsWhiteSpace(character) || character is '\0' or '\uFEFF' or '\u200B' or '\u001A';

    private ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell)
    {
        if (Exact || cell is [] or [> ' ' and <= '~'] or [> ' ' and <= '~', .., > ' ' and <= '~'])
        {
            return cell;
        }

        while (cell is [var first, ..] && IsPadding(first))
        {
            cell = cell[1..];
        }

        while (cell is [.., var last] && IsPadding(last))
        {
            cell = cell[..^1];
        }

        return cell;
    }

    private bool CopyNext()
    {
        Row current = Copied is null && _text is not null ? Copy() : Copied!;
        bool found = Advance();
        if (found)
        {
            _ahead.Add(Copy());
        }

        Copied = current;
        return found;
    }

    private bool Advance()
    {
        while (_text?.Next() ?? _listed!.MoveNext())
        {
            Copied = _listed?.Current;
            for (int column = 0; column < Count; column++)
            {
                if (!this[column].IsEmpty)
                {
                    return true;
                }
            }

            if (Copied is { Fault: not null } or { OtherKind: not null } || !WantsCells)
            {
                return true;
            }
        }

        return false;
    }
}
