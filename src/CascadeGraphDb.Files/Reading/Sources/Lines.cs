using System.Text;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// A text's lines, ended by LF, CRLF or CR. It never waits for more than the line that it is asked for.
/// </summary>
internal sealed class Lines
{
    private const int BlockLength = 32 * 1024, ShortestBlock = 2048;

    /// <summary>How much of one line a head may add to the length that it is asked for.</summary>
    private const int LongestHeadLine = 2 << 20;

    private readonly TextDecoder? _decoder;
    private char[] _buffer;
    private int _start, _end;
    private bool _ended, _afterReturn;

    public Lines(TextDecoder decoder, Origin origin) =>
        (_decoder, Origin, _buffer) = (decoder, origin, GC.AllocateUninitializedArray<char>(BlockLength));

    /// <summary>The lines of a sample, to try a reading on.</summary>
    public Lines(string text, Origin origin) =>
        (Origin, _buffer, _end, _ended) = (origin, text.ToCharArray(), text.Length, true);

    public Origin Origin { get; }

    public string? Encoding => _decoder?.Name;

    /// <summary>The number of the last line that was given out, from 1.</summary>
    public long Number { get; set; }

    /// <summary>The line break before that line.</summary>
    public string BreakBefore { get; private set; } = "";

    private int Limit => Origin.Options.Limits.LineLength;

    /// <summary>The line is valid until the next call.</summary>
    public bool Next(out ReadOnlySpan<char> line)
    {
        BreakBefore = !_afterReturn ? "\n" : SkipLineFeed() ? "\r\n" : "\r";
        int length = FirstBreak();
        line = _buffer.AsSpan(_start, length < 0 ? _end - _start : length);
        if (line.Length > Limit)
        {
            throw TooLong(Number + 1);
        }

        _start += line.Length;
        _afterReturn = length >= 0 && _buffer[_start++] == '\r';
        Number++;
        return length >= 0 || !line.IsEmpty;
    }

    /// <summary>The remaining lines, trimmed, that are neither blank nor start with #.</summary>
    public IEnumerable<string> Filled()
    {
        while (Next(out ReadOnlySpan<char> line))
        {
            if (line.Trim() is [not '#', ..] text)
            {
                yield return text.ToString();
            }
        }
    }

    /// <summary>Passes over the empty lines at hand all at once, since a packed file can hold billions.</summary>
    public void SkipEmpty()
    {
        if (_end - _start > 2 && _buffer[_start + 1] is '\r' or '\n' && _buffer[_start] is '\r' or '\n')
        {
            _ = _afterReturn && SkipLineFeed();
            ReadOnlySpan<char> rest = _buffer.AsSpan(_start.._end);
            ReadOnlySpan<char> breaks = rest.IndexOfAnyExcept('\r', '\n') is >= 0 and var text ? rest[..text] : rest;
            (_start, Number, _afterReturn) = (_start + breaks.Length, Number + LinesIn(breaks), breaks is [.., '\r']);
        }
    }

    /// <summary>
    /// Takes the next many lines if they are at hand and free of quotes. The caller counts them. They are valid until
    /// the next call.
    /// </summary>
    public ReadOnlySpan<char> TakeUnquotedBlock()
    {
        if (Limit < BlockLength || _end - _start < ShortestBlock)
        {
            return [];
        }

        _ = _afterReturn && SkipLineFeed();
        ReadOnlySpan<char> text = _buffer.AsSpan(_start, Math.Min(_end - _start, BlockLength));
        text = text.IndexOf('"') is >= 0 and var quote ? text[..quote] : text;
        if (text.Length < ShortestBlock || text.LastIndexOfAny('\r', '\n') is not (>= 0 and var last))
        {
            return [];
        }

        (_start, _afterReturn) = (_start + last + 1, text[last] == '\r');
        return text[..(last + 1)];
    }

    /// <summary>
    /// The whole lines that cover so many characters, without using them up. On a live pipe, those that have arrived.
    /// </summary>
    public string Head(int length = BlockLength / 2)
    {
        while (!_ended && (Origin.IsLive ? !HasWholeLine() : _end - _start <= length)
            && _end - _start <= Limit + length)
        {
            Fill();
        }

        if (!Origin.IsLive && _end - _start > length)
        {
            int lastLine = _buffer.AsSpan(_start, length).LastIndexOfAny('\r', '\n') + 1;
            int end = FirstBreak(lastLine);
            end = end < 0 ? _end - _start : end + 1;
            return new string(_buffer, _start, end - lastLine <= LongestHeadLine ? end : CutShort(lastLine));
        }

        ReadOnlySpan<char> text = _buffer.AsSpan(_start.._end);
        return (_ended ? text : text[..(text.LastIndexOfAny('\r', '\n') + 1)]).ToString();
    }

    public InputException TooLong(long line) => new(
        $"{Origin.Name}, line {Say.Number(line)} is longer than {Say.Number(Limit)} characters. "
        + "If that is right, raise ReadLimits.LineLength.");

    private static int LinesIn(ReadOnlySpan<char> text) => text.Count('\n') + text.Count('\r') - text.Count("\r\n");

    /// <summary>A head ends before a very long line, or within it if it is the first.</summary>
    private int CutShort(int lastLine) => lastLine > 0
        ? lastLine
        : _buffer.AsSpan(_start, LongestHeadLine).LastIndexOfAny(',', ' ') is > 0 and var gap ? gap : LongestHeadLine;

    private bool HasWholeLine() => _buffer.AsSpan(_start.._end).TrimStart().ContainsAny('\r', '\n');

    private bool SkipLineFeed()
    {
        _afterReturn = false;
        if (_start == _end && !_ended)
        {
            Fill();
        }

        bool found = _start < _end && _buffer[_start] == '\n';
        _start += found ? 1 : 0;
        return found;
    }

    /// <summary>How far ahead the first line break at or after an offset is, or -1 if the text ends first.</summary>
    private int FirstBreak(int offset = 0)
    {
        for (int searched = offset; ; Fill())
        {
            if (_buffer.AsSpan((_start + searched).._end).IndexOfAny('\r', '\n') is >= 0 and var found)
            {
                return searched + found;
            }

            searched = _end - _start;
            if (searched - offset > Limit)
            {
                throw TooLong(LineAtEnd());
            }

            if (_ended)
            {
                return -1;
            }
        }
    }

    private void Fill()
    {
        if (_buffer.Length - _end < BlockLength / 4)
        {
            char[] target = _end - _start > _buffer.Length / 2 ? GC.AllocateUninitializedArray<char>(Grown()) : _buffer;
            _buffer.AsSpan(_start.._end).CopyTo(target);
            (_buffer, _start, _end) = (target, 0, _end - _start);
        }

        try
        {
            int count = _decoder!.Read(_buffer.AsSpan(_end));
            (_end, _ended) = (_end + count, count == 0);
        }
        catch (DecoderFallbackException exception)
        {
            throw new UnreadableTextException(
                $"{Origin.Name}, line {Say.Number(LineAtEnd())} or soon after, has bytes that are not {Encoding} text. "
                + "If it is text, name its encoding with ReadOptions.Encoding, such as windows-1251, gbk or shift_jis.",
                exception);
        }
    }

    /// <summary>Large steps leave less behind on the way to the longest line.</summary>
    private int Grown() => (int)Math.Min(Array.MaxLength, (_buffer.Length < 1 << 25 ? 4L : 2L) * _buffer.Length);

    private long LineAtEnd()
    {
        ReadOnlySpan<char> text = _buffer.AsSpan(_start.._end);
        return Number + 1 + LinesIn(_afterReturn && text is ['\n', ..] ? text[1..] : text);
    }
}

/// <summary>The bytes are not text in the encoding that was taken for them, or not text at all.</summary>
internal sealed class UnreadableTextException(string message, Exception cause) : InputException(message, cause);
