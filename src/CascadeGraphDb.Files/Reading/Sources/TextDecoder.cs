using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace CascadeGraphDb.Files;

/// <summary>
/// Turns bytes into characters. With no mark and no option, text is UTF-8, unless its first bytes beyond ASCII are
/// not that and look like Western European words. No byte is ever replaced.
/// </summary>
internal sealed class TextDecoder
{
    private const int Windows1252 = 1252;

    /// <summary>No Western European word has so many accented letters in a row; Cyrillic and CJK words do.</summary>
    private const int ForeignRun = 4;

    private readonly Stream _stream;
    private readonly byte[] _bytes = GC.AllocateUninitializedArray<byte>(64 * 1024);
    private Decoder? _decoder;
    private int _start, _end;
    private bool _ended, _isUtf8, _isGuess;

    public TextDecoder(SourceStream stream, Origin origin)
    {
        var (codePage, markLength) = stream.Head(origin.IsLive) switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (65001, 3),
            [0xFF, 0xFE, 0, 0, ..] => (12000, 4),
            [0xFF, 0xFE, ..] => (1200, 2),
            [0xFE, 0xFF, ..] => (1201, 2),
            _ when origin.Options.Encoding is { } name => (Named(name)!.CodePage, 0),
            [not 0, 0, not 0, 0, ..] => (1200, 0),
            [0, not 0, 0, not 0, ..] => (1201, 0),
            _ => (0, 0),
        };
        (_stream, _isUtf8) = (stream, codePage == 65001);
        stream.ReadExactly(_bytes, 0, markLength);
        if (codePage is not (0 or 65001))
        {
            Use(codePage);
        }
    }

    /// <summary>The encoding, as far as the text has been read.</summary>
    public string Name { get; private set; } = "UTF-8";

    public static Encoding? Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>Gives what has arrived, and waits only if that is nothing. 0 means the end.</summary>
    /// <exception cref="DecoderFallbackException">The next bytes are not in the encoding.</exception>
    public int Read(Span<char> into)
    {
        while (true)
        {
            int count = _decoder is null ? DecodeUtf8(into) : DecodeOther(into);
            if (count > 0 || (_ended && _start == _end))
            {
                return count;
            }

            _bytes.AsSpan(_start.._end).CopyTo(_bytes);
            (_start, _end) = (0, _end - _start);
            int read = _stream.Read(_bytes.AsSpan(_end));
            (_end, _ended) = (_end + read, read == 0);
            if (_isGuess && !LooksWestern(_bytes.AsSpan(0, _end)))
            {
                throw new DecoderFallbackException();
            }
        }
    }

    private static bool LooksWestern(ReadOnlySpan<byte> bytes)
    {
        for (int index = 0, run = 0; index < bytes.Length; index++)
        {
            run = bytes[index] < 0x80 ? 0 : run + 1;
            if (run == ForeignRun
                || bytes[index] is 0x81 or 0x8D or 0x8F or 0x90 or 0x9D
                || (run == 1 && Rune.DecodeFromUtf8(bytes[index..], out _, out _) == OperationStatus.Done))
            {
                return false;
            }
        }

        return true;
    }

    private int DecodeUtf8(Span<char> into)
    {
        OperationStatus status = Utf8.ToUtf16(
            _bytes.AsSpan(_start.._end), into, out int read, out int count, replaceInvalidSequences: false, _ended);
        _start += read;
        _isUtf8 |= read != count;
        if (status != OperationStatus.InvalidData || count > 0)
        {
            return count;
        }

        if (_isUtf8 || !LooksWestern(_bytes.AsSpan(_start.._end)))
        {
            throw new DecoderFallbackException();
        }

        Use(Windows1252);
        _isGuess = true;
        return DecodeOther(into);
    }

    private int DecodeOther(Span<char> into)
    {
        _decoder!.Convert(_bytes.AsSpan(_start.._end), into, _ended, out int read, out int count, out _);
        _start += read;
        return count;
    }

    private void Use(int codePage)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        _decoder = encoding.GetDecoder();
        _decoder.Fallback = DecoderFallback.ExceptionFallback;
        Name = codePage == Windows1252 ? "Windows-1252" : encoding.WebName.ToUpperInvariant();
    }
}
