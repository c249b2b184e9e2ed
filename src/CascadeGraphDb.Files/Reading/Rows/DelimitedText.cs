using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Splits lines into cells. Sep takes the bulk, in blocks of lines that have no quotes. The rest is split here, since
/// Sep takes any quote to open a value (<c>a 5" disk</c> would swallow the next rows), waits to fill its buffer on a
/// live pipe, and has no runs of spaces.
/// </summary>
internal sealed class DelimitedText(Lines lines, char separator)
{
    /// <summary>Stands for any run of spaces and tabs.</summary>
    public const char Spaces = ' ';

    /// <summary>For lines that are one value each.</summary>
    public const char None = '\n';

    /// <summary>A shorter file is done before Sep would have been loaded.</summary>
    private const int LinesBeforeBulk = 20_000;

    /// <summary>A spreadsheet's width. The rest of a longer line is one cell, which bounds its memory.</summary>
    private const int MostColumns = 16_384;

    private Quoting? _quoting = lines.Origin.Options.Quotes;
    private SepBlock? _block;
    private char[] _row = new char[256];
    private int _length;

    /// <summary>The start and end of each cell in the row, inside any quotes.</summary>
    private int[] _bounds = new int[32];
    private bool _hasEscapes;

    /// <summary>The block that the current row is in, if Sep has split it.</summary>
    public SepBlock? Block => _block;

    public int Count { get; private set; }

    public long Line { get; private set; }

    public bool SpansLines => lines.Number > Line;

    public string Text => _block?.Text ?? new string(_row, 0, _length);

    public ReadOnlySpan<char> this[int column] =>
        (uint)column >= (uint)Count ? [] : _block is null ? Cell(column) : _block[column];

    public bool Next()
    {
        if (_block?.Next() != true)
        {
            lines.SkipEmpty();
            bool bulk = lines.Number >= LinesBeforeBulk && separator is ',' or ';' or '\t' or '|';
            _block = bulk && lines.TakeUnquotedBlock() is [_, ..] text ? new SepBlock(text, separator) : null;
        }

        if (_block is not null)
        {
            (Count, Line) = (_block.Count, ++lines.Number);
            return true;
        }

        (Count, _length, _hasEscapes) = (0, 0, false);
        if (!lines.Next(out ReadOnlySpan<char> line))
        {
            return false;
        }

        Line = lines.Number;
        Append(line.Length > MostColumns && !line.Contains('"') ? line.TrimEnd(separator) : line);
        for (int at = SkipSpaces(0); at < _length || (at == _length && separator != Spaces);)
        {
            bool isQuoted = at < _length && _row[at] == '"' && _quoting != Quoting.None;
            at = SkipSpaces(1 + (Count == MostColumns ? Add(at, _length) : isQuoted ? AddQuoted(at) : AddPlain(at)));
        }

        return true;
    }

    private ReadOnlySpan<char> Cell(int column)
    {
        int start = _bounds[2 * column];
        ReadOnlySpan<char> cell = _row.AsSpan(start, _bounds[(2 * column) + 1] - start);
        return !_hasEscapes || start == 0 || _row[start - 1] != '"' ? cell
            : _quoting == Quoting.Backslash ? cell.ToString().Replace("\\\"", "\"").Replace(@"\\", @"\")
            : cell.ToString().Replace("\"\"", "\"");
    }

    private int SkipSpaces(int at)
    {
        while (at < _length && (_row[at] == ' ' || (_row[at] == '\t' && separator != '\t')))
        {
            at++;
        }

        return at;
    }

    /// <summary>Adds a cell, and returns the place of the separator after it.</summary>
    private int AddPlain(int start)
    {
        ReadOnlySpan<char> rest = _row.AsSpan(start.._length);
        int length = separator == Spaces ? rest.IndexOfAny(' ', '\t') : rest.IndexOf(separator);
        return Add(start, length < 0 ? _length : start + length);
    }

    private int AddQuoted(int open)
    {
        long firstLine = lines.Number;
        int close = ClosingQuote(open + 1), next = SkipSpaces(close + 1);
        if (next == _length || _row[next] == separator || (separator == Spaces && next > close + 1))
        {
            Add(open + 1, close);
            return separator == Spaces ? close + 1 : next;
        }

        // Text after the closing quote means that the quotes were part of the value.
        return lines.Number == firstLine ? AddPlain(open) : throw Unclosed();
    }

    private int ClosingQuote(int at)
    {
        while (true)
        {
            if (_row.AsSpan(at.._length).IndexOf('"') is >= 0 and var found)
            {
                at += found + 1;
                bool isEscaped = IsEscaped(at - 1);
                if (!isEscaped && (at == _length || _row[at] != '"'))
                {
                    return at - 1;
                }

                (at, _hasEscapes) = (isEscaped ? at : at + 1, true);
                continue;
            }

            at = _length;
            if (!lines.Next(out ReadOnlySpan<char> line)
                || _length + line.Length > lines.Origin.Options.Limits.LineLength)
            {
                throw Unclosed();
            }

            Append(lines.BreakBefore);
            Append(line);
        }
    }

    /// <summary>A quote between a backslash and more text cannot end a value, and so shows the style.</summary>
    private bool IsEscaped(int quote)
    {
        if ((quote - _row.AsSpan(0, quote).TrimEnd('\\').Length) % 2 == 0)
        {
            return false;
        }

        int next = SkipSpaces(quote + 1);
        bool mayClose = next == _length || _row[next] == separator || _row[quote + 1] == '"'
            || (separator == Spaces && next > quote + 1);
        _quoting ??= mayClose ? null : Quoting.Backslash;
        return _quoting == Quoting.Backslash;
    }

    /// <summary>Never a row to skip, because there is no telling where the next one starts.</summary>
    private InputException Unclosed() => new(
        $"{lines.Origin.Name}, line {Say.Number(Line)}, column {Count + 1}: a quote opens a value and is not closed. "
        + "If quotes mean nothing in this file, give ReadOptions.Quotes none. If it has \\\" inside its values, give "
        + "ReadOptions.Quotes backslash.");

    private void Append(ReadOnlySpan<char> text)
    {
        if (_length + text.Length > _row.Length)
        {
            Array.Resize(ref _row, Math.Max(_length + text.Length, 2 * _row.Length));
        }

        text.CopyTo(_row.AsSpan(_length));
        _length += text.Length;
    }

    private int Add(int start, int end)
    {
        if (2 * Count == _bounds.Length)
        {
            Array.Resize(ref _bounds, 2 * _bounds.Length);
        }

        (_bounds[2 * Count], _bounds[(2 * Count) + 1]) = (start, end);
        Count++;
        return end;
    }
}
